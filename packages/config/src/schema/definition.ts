import type { z } from 'zod';
import type { Mistake, Path } from '../document-error.ts';

/** How one key of a document is written, and what it becomes in code. */
export interface Definition<Built> {
  schema: z.ZodType;
  build(value: unknown, path: Path): Built;
}

export function define<T, Built>(
  schema: z.ZodType<T>,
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

/** Each definition's schema as an optional key. */
export function optionalKeys(
  definitions: Record<string, Definition<unknown>>,
): Record<string, z.ZodType> {
  return Object.fromEntries(
    Object.entries(definitions).map(([key, { schema }]) => [key, schema.optional()]),
  );
}
