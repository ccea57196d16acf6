import { createHash } from 'node:crypto';
import { mkdir, rmdir, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ignore } from '@mishap/core/internal';

/** A lock is held for one read and one write, so one that is older has lost its process. */
const STALE = 3000;
const PATIENCE = 10_000;

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

/** Runs `work` while no other process does for the same real path. The lock is a folder. */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const lock = await take(`${path}.lock`).catch((error) => {
    // A file may be writable in a folder that is not, as when it is mounted into a container.
    if (!/^(EACCES|EPERM|EROFS|ENOSPC)$/.test(`${codeOf(error)}`)) throw error;
    return take(join(tmpdir(), `mishap-${createHash('sha256').update(path).digest('hex')}.lock`));
  });
  try {
    return await work();
  } finally {
    await rmdir(lock).catch(ignore);
  }
}

async function take(lock: string): Promise<string> {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await setTimeout(5)) {
    if (await make(lock)) return lock;
    if (await isStale(lock)) await clear(lock);
  }
  throw new Error(`${lock} stays locked; if no panel is editing the file, remove it`);
}

const make = (folder: string) =>
  mkdir(folder).then(
    () => true,
    (error) => (codeOf(error) === 'EEXIST' ? false : Promise.reject(error)),
  );

const isStale = (folder: string) =>
  stat(folder).then(
    ({ mtimeMs }) => Math.abs(Date.now() - mtimeMs) > STALE,
    () => false,
  );

/** One at a time, or a second process would remove the lock that the first has just taken. */
async function clear(lock: string): Promise<void> {
  const guard = `${lock}.clearing`;
  if (await make(guard)) {
    if (await isStale(lock)) await rmdir(lock).catch(ignore);
  } else if (!(await isStale(guard))) return;
  await rmdir(guard).catch(ignore);
}
