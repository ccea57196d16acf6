import { access, constants, lstat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

const exists = (file: string) =>
  new Error(`${file} exists, and was left as it is. Name another file`);

export function writeNew(file: string, text: string): Promise<void> {
  return writeFile(file, text, { flag: 'wx' }).catch((error) => {
    throw error.code === 'EEXIST' ? exists(file) : error;
  });
}

/** Fails as `writeNew` would, which is better found before a run than after it. */
export async function checkNew(file: string): Promise<void> {
  if (await lstat(file).catch(() => undefined)) throw exists(file);
  await access(dirname(file), constants.W_OK).catch((error) => {
    throw new Error(`cannot write ${file} (${error.code}). Name a file in a folder that exists`);
  });
}
