import { readFile } from 'node:fs/promises';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { Refusal } from '../command/refusal.ts';

const VERSION = 1;

/** One of explore's own files, which has a list under `key`. `what` names it, and `fix` says how to get a good one. */
export async function readVersioned(
  file: string,
  what: string,
  key: string,
  fix: string,
): Promise<Record<string, unknown>> {
  const refuse = (why: string): never => {
    throw new Refusal(`${what} ${file} ${why}. ${fix}`);
  };
  const bytes = await readFile(file).catch(({ code }) =>
    refuse(code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`),
  );
  const text = legacyHookDecode(bytes, 'utf-8');
  if (/^<{7}/m.test(text)) refuse('has a merge conflict');
  let data: Record<string, unknown> = {};
  try {
    data = Object(JSON.parse(text));
  } catch (error) {
    refuse(`is no JSON (${(error as Error).message})`);
  }
  if (typeof data.version === 'number' && data.version > VERSION)
    throw new Refusal(
      `${what} ${file} has version ${data.version}, and this Mishap reads version ${VERSION}. Upgrade Mishap`,
    );
  if (data.version !== VERSION) refuse(`lacks "version": ${VERSION}`);
  if (!Array.isArray(data[key])) refuse(`has no list of "${key}"`);
  return data;
}
