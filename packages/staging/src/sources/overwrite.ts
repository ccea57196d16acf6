import { access, constants, open, stat } from 'node:fs/promises';

/** Nothing but the mode would stop root. */
const isReadOnly = (mode: number) => (mode & 0o222) === 0;

export async function canOverwrite(path: string): Promise<boolean> {
  const found = await access(path, constants.W_OK)
    .then(() => stat(path))
    .catch(() => undefined);
  return found?.isFile() === true && !isReadOnly(found.mode);
}

/**
 * Replaces what a file holds, in the file itself, which keeps its owner, mode, ACLs, links and mounts.
 * It is never shorter than a whole document, and a full disk leaves it as it was.
 */
export async function overwrite(path: string, content: Buffer, newline: Buffer): Promise<void> {
  const file = await open(path, 'r+');
  try {
    const { size, mode } = await file.stat();
    if (isReadOnly(mode)) throw Object.assign(new Error('read-only'), { code: 'EACCES' });
    const padded = Buffer.alloc(Math.max(size, content.length), newline);
    const put = async (from: number) => {
      const { bytesWritten } = await file.write(padded, from, padded.length - from, from);
      if (from + bytesWritten < padded.length)
        throw Object.assign(new Error('a short write'), { code: 'ENOSPC' });
    };
    // Room first, as empty lines after the old document.
    await put(size).catch(async (error) => {
      await file.truncate(size);
      throw error;
    });
    content.copy(padded);
    await put(0);
    await file.truncate(content.length);
    await file.sync();
  } finally {
    await file.close();
  }
}
