import { chaosFetch } from '@mishap/fetch';
import { chunksOf } from './observe.ts';

/** An upload that has begun and does not end. */
export const openWebUpload = (start) =>
  new ReadableStream({ start: (controller) => controller.enqueue(start) });

/** Any fetch, in the one shape that the suite drives every client through. */
export function fetchConnection(fetch, extra = {}) {
  return {
    openUpload: openWebUpload,
    async send({ url, timeout, signal, lenient: _, ...init }) {
      const response = await fetch(url, {
        ...init,
        ...extra,
        ...(init.body?.getReader && { duplex: 'half' }),
        signal: timeout ? AbortSignal.timeout(timeout) : signal,
      });
      const { status, statusText, redirected, type, ok } = response;
      return {
        status,
        statusText,
        headers: Object.fromEntries(response.headers),
        facts: { url: response.url, redirected, type, ok, hasBody: response.body !== null },
        body: chunksOf(response.body),
      };
    },
  };
}

export const fetchClient = {
  name: 'fetch',
  open: (chaos, options) => fetchConnection(chaos ? chaosFetch(chaos, options) : fetch),
};
