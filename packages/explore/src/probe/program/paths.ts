import type { Debugger, Profiler } from 'node:inspector';
import { findSourceMap } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ask } from '@mishap/node/internal';
import type { Stretch, Uncalled } from '../../command/events.ts';
import type { Log } from '../../command/log.ts';
import { TAKES_ERROR } from '../../engine/source.ts';
import { isOwn } from '../places.ts';

const MAX_UNCALLED = 2000;
const LOOKS_AT_STATUS = /\b(ok|status|statusCode|error)\b/;

const fileOf = (url: string) => (url.startsWith('file:') ? fileURLToPath(url) : url);

/** Has V8 note which code runs from now on. The result logs that for the program's own files. */
export function watchPaths(log: Log): () => void {
  // Taking the counts resets them, which would spoil the user's own coverage.
  if (!process.features.inspector || process.env.NODE_V8_COVERAGE) return () => {};
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connect();
  ask(session, 'Profiler.enable');
  ask(session, 'Profiler.startPreciseCoverage', { callCount: false, detailed: true });

  return () => {
    const { result } = ask<Profiler.TakePreciseCoverageReturnType>(
      session,
      'Profiler.takePreciseCoverage',
    );
    ask(session, 'Debugger.enable');
    for (const { url, scriptId, functions } of result) {
      const file = fileOf(url);
      if (!isAbsolute(file) || !isOwn(file)) continue;
      const { scriptSource } = ask<Debugger.GetScriptSourceReturnType>(
        session,
        'Debugger.getScriptSource',
        { scriptId },
      );
      const stretches = functions.flatMap(({ ranges }) =>
        ranges.map((range): Stretch => [range.startOffset, range.endOffset, range.count > 0]),
      );
      const starts = functions.flatMap(({ ranges: [whole] }) =>
        whole?.count === 0 ? whole.startOffset : [],
      );
      const passedOver = functions
        .flatMap(({ ranges }) => ranges.slice(1))
        .flatMap(({ count, startOffset: at }) =>
          count === 0 && LOOKS_AT_STATUS.test(scriptSource.slice(Math.max(0, at - 120), at))
            ? at
            : [],
        );
      log.add({
        passedOver,
        type: 'paths',
        file,
        // Each before those that lie in it.
        stretches: stretches.sort((a, b) => a[0] - b[0] || b[1] - a[1]),
        uncalled: uncalledAt(starts.slice(0, MAX_UNCALLED), file, scriptSource),
      });
    }
    session.disconnect();
  };
}

function uncalledAt(starts: number[], file: string, source: string): Uncalled[] {
  const map = findSourceMap(file);
  let [line, lineStart] = [1, 0];
  return starts
    .sort((a, b) => a - b)
    .map((start) => {
      for (
        let end = source.indexOf('\n', lineStart);
        end >= 0 && end < start;
        end = source.indexOf('\n', lineStart)
      )
        [line, lineStart] = [line + 1, end + 1];
      const column = start - lineStart + 1;
      const {
        fileName = file,
        lineNumber = line,
        columnNumber = column,
      } = Object(map?.findOrigin(line, column));
      const heading = source.slice(start, start + 200).replace(/^async\s*/, '');
      return {
        start,
        place: `${fileOf(fileName)}:${lineNumber}:${columnNumber}`,
        takesError: heading.search(TAKES_ERROR) === 0,
      };
    });
}
