import type { Readable, Writable } from 'node:stream';
import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter, refuse } from '@mishap/core/internal';
import { judgeFor } from './judge.ts';
import { strikeReadable, strikeWritable } from './node-streams.ts';
import { struckReadable, struckWritable } from './web-streams.ts';

export interface StreamOptions extends AdapterOptions {
  /** For a Node stream that is both read and written. Default `'write'`. */
  side?: 'read' | 'write' | undefined;
}

/**
 * Makes a stream of bytes an injection point, matched by `point(name)`. Body effects act on its bytes, and
 * `afterResponse` strikes as it closes. A Node stream stays the same object; use the one that is returned.
 *
 * @example
 * const chaos = scenario([rule(point('export'), truncate(1024))]); // the disk fills up
 * const file = chaosStream(chaos, 'export', createWriteStream(path));
 */
export function chaosStream<T extends object>(
  chaos: Scenario,
  name: string,
  stream: T,
  options: StreamOptions = {},
): T {
  checkAdapter('chaosStream', chaos, options, 'side');
  if (!name || typeof name !== 'string')
    refuse('chaosStream', 'the name', "text, like 'export'", name);
  const judge = judgeFor(chaos, name, options.labels);
  const has = (method: string) => typeof Object(stream)[method] === 'function';
  if (has('getReader')) return struckReadable(stream as ReadableStream, judge) as T;
  if (has('getWriter')) return struckWritable(stream as WritableStream, judge) as T;
  if (!has('_read') && !has('_write'))
    refuse(
      'chaosStream',
      'the stream',
      'a Node stream, a ReadableStream or a WritableStream',
      stream,
    );

  const { side = has('_write') ? 'write' : 'read' } = options;
  if (!has(`_${side}`))
    refuse('chaosStream', 'side', "'read' or 'write', and one that the stream has", side);
  if (Object(stream)[side === 'read' ? 'readableObjectMode' : 'writableObjectMode'])
    refuse(
      'chaosStream',
      'the stream',
      'one of bytes (for Readable.from, pass { objectMode: false })',
      'object mode',
    );
  if (side === 'read') strikeReadable(stream as Readable, judge);
  else strikeWritable(stream as Writable, judge);
  return stream;
}
