import { type Channels, type Zlib, zlibDecoder } from '@mishap/adapter';
import type { Decoder } from '@mishap/core/internal';

const runtime = globalThis as {
  Bun?: unknown;
  Deno?: unknown;
  process?: {
    versions?: { node?: string; undici?: string };
    getBuiltinModule?: ((name: 'node:zlib') => Zlib) &
      ((name: 'node:diagnostics_channel') => Channels);
  };
};

/** Whose fetch this is. Each has errors of its own, and leaves out other parts of the standard. */
export function runtimeName(): 'bun' | 'deno' | 'node' | 'browser' {
  if (runtime.Bun) return 'bun';
  if (runtime.Deno) return 'deno';
  return runtime.process?.versions?.node ? 'node' : 'browser';
}

export const inBrowser = (): boolean => runtimeName() === 'browser';

/** Whether Node's own fetch is that of undici 6 or before. */
export const hasLegacyFetch = (): boolean =>
  Number.parseInt(runtime.process?.versions?.undici ?? '', 10) < 7;

export const ownChannels = (): Channels | undefined =>
  runtimeName() === 'node'
    ? runtime.process?.getBuiltinModule?.('node:diagnostics_channel')
    : undefined;

/** Node's fetch decodes with zlib, which knows more codings than `DecompressionStream`, and forgives more. */
export function ownDecoder(): ((coding: string) => Decoder | undefined) | undefined {
  const zlib = runtimeName() === 'node' && runtime.process?.getBuiltinModule?.('node:zlib');
  if (!zlib) return undefined;
  return (coding) =>
    coding === 'zstd' && hasLegacyFetch()
      ? undefined
      : zlibDecoder(zlib, coding, (cause) => ({ name: 'MishapDecodingError', cause }));
}
