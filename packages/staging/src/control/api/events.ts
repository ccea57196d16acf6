import type { ServerResponse } from 'node:http';
import type { Scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import { SAFE_HEADERS } from './http.ts';

/** A reader that is this far behind misses events, in place of filling the app's memory. */
const MAX_BACKLOG = 2 ** 20;

/** Sends each journal entry as a server-sent event, until the reader leaves. */
export function streamEvents(chaos: Scenario, res: ServerResponse): void {
  const write = (text: string) => res.writableLength < MAX_BACKLOG && res.write(text);
  res.writeHead(200, {
    ...SAFE_HEADERS,
    'content-type': 'text/event-stream',
    'cache-control': 'no-store, no-transform',
    'x-accel-buffering': 'no',
  });
  if (res.req.method === 'HEAD') return void res.end();
  write(': connected\n\n');
  const unsubscribe = internalsOf(chaos).follow((entry) =>
    write(`data: ${JSON.stringify(entry)}\n\n`),
  );
  // Keeps proxies from closing a quiet stream.
  const heartbeat = setInterval(write, 15_000, ':\n\n').unref();
  res.on('close', () => {
    unsubscribe();
    clearInterval(heartbeat);
  });
}
