import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CustomEffects } from '../documents/rules/steps.ts';

/** A module's named exports, and the members of its default one. */
export async function importEffects(path: string | undefined): Promise<CustomEffects> {
  if (!path) return {};
  const module = await import(pathToFileURL(resolve(path)).href).catch((error) => {
    throw new Error(`Cannot load the effects in ${path}: ${error.message}`);
  });
  const { default: whole, 'module.exports': _, ...named } = module;
  return { ...(typeof whole === 'object' && whole), ...named };
}
