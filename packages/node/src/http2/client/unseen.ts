// Tracers follow node:http2 on its diagnostics channels and by `perf_hooks`. They are to hear of the app's stream alone.
import { type Channel, channel } from 'node:diagnostics_channel';
import type { Http2Session, Http2Stream } from 'node:http2';
import { patchMethod } from '@mishap/adapter';
import { unmeasured } from '../../internals/performance-entries.ts';

const STEPS = ['created', 'start', 'bodyChunkSent', 'bodySent', 'error', 'finish', 'close'];
const CHANNELS = ['client', 'server'].flatMap((side) =>
  STEPS.map((step) => channel(`http2.${side}.stream.${step}`)),
);

/** Mishap's own streams, and the sessions that have no others. */
const unseen = new WeakSet<object>();
const filtered = new WeakSet<Channel>();
let isMaking = false;

function isUnseen(stream: Http2Stream): boolean {
  if (isMaking || unseen.has(Object(stream.session))) unseen.add(stream);
  return unseen.has(stream);
}

/** A channel that nobody listens to is left alone. */
export function filterChannels(): void {
  for (const each of CHANNELS) {
    if (!each.hasSubscribers || filtered.has(each)) continue;
    filtered.add(each);
    patchMethod(each, 'publish', (publish) => (message) => {
      if (!isUnseen(Object(Object(message).stream))) publish.call(each, message);
    });
  }
}

export function hideSession(session: Http2Session): void {
  unseen.add(session);
  unmeasured(session);
  session.prependListener('stream', unmeasured);
}

export function hiddenStream<T extends Http2Stream>(make: () => T): T {
  filterChannels();
  isMaking = true;
  try {
    const stream = make();
    unseen.add(stream);
    if (stream.pending) stream.once('ready', () => unmeasured(stream));
    else unmeasured(stream);
    return stream;
  } finally {
    isMaking = false;
  }
}
