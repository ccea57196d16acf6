import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a program that a suite needs. A missing one skips the suite, or in CI fails it. */
export function findProgram(names, hint, elsewhere = []) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...elsewhere];
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (found) return found;
  const message = `${names[0]} is not on PATH. ${hint}`;
  if (process.env.CI) throw new Error(message);
  console.warn(`Skipping: ${message}`);
  return undefined;
}
