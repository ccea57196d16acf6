import type { z } from 'zod';
import type { Mistake, Path } from '../document-error.ts';
import type { Terms } from '../schema/terms.ts';

/**
 * How a value is written. It is handed the terms to say that in, so that a process which only builds
 * checked rules never loads them.
 */
export type Schema<T> = (terms: Terms) => z.ZodType<T>;

/** How one key of a document is written, and what it becomes in code. */
export interface Definition<Built> {
  schema: Schema<unknown>;
  /** For an effect that means something only for these protocols. */
  fits?: readonly string[];
  build(value: unknown, path: Path): Built;
}

export function define<T, Built>(
  schema: Schema<T>,
  build: (value: T, path: Path) => Built,
): Definition<Built> {
  return { schema, build: (value, path) => at(path, () => build(value as T, path)) };
}

/** The core checks arguments as it builds. This gives its errors their place in the document. */
export function at<T>(path: Path, build: () => T): T {
  try {
    return build();
  } catch (error) {
    const { message = String(error), path: inner = path } = Object(error) as Partial<Mistake>;
    throw Object.assign(new Error(message), { path: Array.isArray(inner) ? inner : path });
  }
}

/** What the keys of a map become, in the order of their definitions. */
export function buildKeys<Built>(
  definitions: Record<string, Definition<Built>>,
  data: Record<string, unknown>,
  path: Path,
): Built[] {
  return Object.keys(definitions)
    .filter((key) => Object.hasOwn(data, key))
    .map((key) => (definitions[key] as Definition<Built>).build(data[key], [...path, key]));
}
