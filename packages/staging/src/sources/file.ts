import { createReadStream, type FSWatcher, watch } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ignore } from '@mishap/core/internal';
import { withoutSecrets } from '@mishap/node/internal';
import { MAX_BYTES, SWITCH_ROOM } from '../documents/limits.ts';
import { encodeLike } from '../documents/text/encode.ts';
import { withLock } from './file-lock.ts';
import { canOverwrite, overwrite } from './overwrite.ts';
import { type Snapshot, type Source, sameContent } from './source.ts';

/** An editor's save is several events, and the file may be empty between them. */
const SETTLE = 30;

export function fileSource(given: string): Source {
  const path = resolve(given);
  // A mistyped URL ends up here, with its password.
  const name = withoutSecrets(given);
  let watcher: FSWatcher | undefined;
  let last: Uint8Array | undefined;
  let timer: NodeJS.Timeout | undefined;

  async function readOnce(): Promise<Uint8Array> {
    try {
      // One byte more than is allowed, so that the parser can refuse it.
      return await buffer(createReadStream(path, { end: MAX_BYTES + SWITCH_ROOM }));
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      throw new Error(
        `Cannot read the scenario file ${name} (${code}). Check the path, or make one with "mishap init"`,
        { cause },
      );
    }
  }

  /** A read may overlap a write, and half of one document may pass for a whole one that lacks its stop. */
  async function read(): Promise<Snapshot> {
    for (let tries = 0; tries < 5; tries++) {
      const earlier = last;
      last = await readOnce();
      // A pipe gives its content only once.
      if (sameContent(earlier, last) || !earlier) break;
    }
    return { content: last };
  }

  return {
    kind: 'file',
    name,
    read,
    watch(hint) {
      // The folder, because a rename replaces the file. Kubernetes swaps a link named `..data`.
      const onChange = (_: unknown, changed: string | null) => {
        if (changed && changed !== basename(path) && !changed.startsWith('..')) return;
        clearTimeout(timer);
        timer = setTimeout(() => hint(), SETTLE).unref();
      };
      try {
        watcher = watch(dirname(path), { persistent: false }, onChange).on('error', ignore);
      } catch {
        // Polling covers file systems that send no events.
      }
    },
    isWritable: () => canOverwrite(path),
    async write(text, over) {
      const target = await realpath(path);
      const { content, newline } = encodeLike(text, over?.content ?? new Uint8Array());
      return withLock(target, async () => {
        if (over && !sameContent(await readOnce(), over.content)) return false;
        await overwrite(target, content, newline);
        return true;
      });
    },
    close() {
      watcher?.close();
      clearTimeout(timer);
    },
  };
}
