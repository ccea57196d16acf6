// An output file is whole or untouched, and is never an input.
import { randomUUID } from 'node:crypto';
import {
  access,
  chmod,
  constants,
  lstat,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { ignore } from '@mishap/core/internal';
import { misuse } from './terminal.ts';

const exists = (file: string) =>
  new Error(`${file} exists, and was left as it is. Name another file`);

export function writeNew(file: string, text: string): Promise<void> {
  return writeFile(file, text, { flag: 'wx' }).catch(async (error) => {
    if (error.code === 'EEXIST') throw exists(file);
    if (error.syscall === 'write') await rm(file, { force: true });
    throw error;
  });
}

/** Fails as `writeNew` would, which is better found before a run than after it. */
export async function checkNew(file: string): Promise<void> {
  if (await lstat(file).catch(ignore)) throw exists(file);
  await access(dirname(file), constants.W_OK).catch((error) => {
    throw new Error(`cannot write ${file} (${error.code}). Name a file in a folder that exists`);
  });
}

/** As /dev/stdout does, even if that leads to a file. */
const isStream = (file: string) => /^\/(dev\/(std|fd\/)|proc\/)/.test(resolve(file));

/** Replaces a file in one step, so that a signal or a full disk leaves the old one. */
export async function writeWhole(file: string, text: string): Promise<void> {
  const old = await stat(file).catch(ignore);
  if (isStream(file) || (old ? !old.isFile() : await lstat(file).catch(ignore)))
    return writeFile(file, text, { flag: 'a' });
  const target = old ? await realpath(file) : file;
  const draft = join(dirname(target), `.mishap-${randomUUID()}`);
  try {
    await writeFile(draft, text, { flag: 'wx', ...(old && { mode: old.mode }) });
    if (old) await chmod(draft, old.mode);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(ignore);
    // A file may be writable and yet not replaceable, as when it is mounted into a container.
    if (!old || !/^(EACCES|EPERM|EROFS|EBUSY)$/.test(Object(error).code)) throw error;
    await writeFile(target, text);
  }
}

/** What the command reads without naming it, and no output is ever called. */
const SOURCE_FILE = /\.([cm]?[jt]sx?|ya?ml)$|^(package(-lock)?|[jt]sconfig)\.json$|^\.env/i;

/** The same for every name of one file, whether or not it exists yet. */
async function identityOf(file: string): Promise<string> {
  const found = await stat(file, { bigint: true }).catch(ignore);
  if (found) return `${found.dev} ${found.ino}`;
  return join(await realpath(dirname(file)).catch(() => dirname(file)), basename(file));
}

/** Refuses outputs that could not be written, or should not. That is better found before a run than after it. */
export async function checkOutputs(
  outputs: Record<string, string | undefined>,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const named = inputs.flatMap((word) =>
    word ? [word, word.replace(/^--?[\w-]+=|^file:\/\//, '')] : [],
  );
  const read = await Promise.all(named.map(identityOf));
  const written = new Map<string, string>();
  for (const [flag, file] of Object.entries(outputs)) {
    if (file === undefined) continue;
    const old = await stat(file).catch(ignore);
    if (old?.isDirectory() || /[\\/]$/.test(file))
      misuse(`cannot write ${file}, which is a folder. Name a file`);
    if (isStream(file) || (old && !old.isFile())) continue;
    const identity = await identityOf(file);
    if (written.has(identity)) misuse(`${written.get(identity)} and ${flag} name the same file`);
    written.set(identity, flag);
    if (read.includes(identity) || (old && SOURCE_FILE.test(basename(file))))
      misuse(`${flag} would overwrite ${file}, which is an input. Name another file`);
    await access(old ? file : `${dirname(file)}/.`, constants.W_OK).catch(({ code }) =>
      misuse(
        `cannot write ${file} (${code}). Name a file in a folder that exists and can be written`,
      ),
    );
  }
}
