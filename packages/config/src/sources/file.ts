import { createReadStream, type FSWatcher, watch } from 'node:fs';
import { realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ignore } from '@mishap/core/internal';
import { MAX_BYTES } from '../limits.ts';
import { type Snapshot, type Source, sameContent } from './source.ts';

/** An editor's save is several events, and the file may be empty between them. */
const SETTLE = 30;

export function fileSource(given: string): Source {
  const path = resolve(given);
  // A mistyped URL ends up here, with its password.
  const name = given.replace(/(?<=^\W*\w\w+:).*@/, '//…@');
  let watcher: FSWatcher | undefined;
  let timer: NodeJS.Timeout | undefined;

  async function read(): Promise<Snapshot> {
    try {
      // One byte more than is allowed, so that the parser can refuse it.
      return { content: await buffer(createReadStream(path, { end: MAX_BYTES })) };
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      throw new Error(
        `Cannot read the scenario file ${name} (${code}). Check the path, or make one with "mishap init"`,
        { cause },
      );
    }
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
        timer = setTimeout(hint, SETTLE).unref();
      };
      try {
        watcher = watch(dirname(path), { persistent: false }, onChange).on('error', ignore);
      } catch {
        // Polling covers file systems that send no events.
      }
    },
    async write(text, over) {
      if (over && !sameContent((await read()).content, over.content)) return false;
      const target = await realpath(path);
      const draft = `${target}.${process.pid}.tmp`;
      const crlf = over?.content && Buffer.from(over.content).includes('\r\n');
      await writeFile(draft, crlf ? text.replaceAll('\n', '\r\n') : text, {
        mode: (await stat(target)).mode,
      });
      await rename(draft, target);
      return true;
    },
    close() {
      watcher?.close();
      clearTimeout(timer);
    },
  };
}
