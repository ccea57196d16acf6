import type { SessionOptions } from 'node:http2';

/** Limits are the real client's and the real server's to set. */
export const ROOMY: SessionOptions = {
  maxHeaderListPairs: 10_000,
  maxSendHeaderBlockLength: 2 ** 20,
  maxSessionMemory: 1000,
  maxOutstandingPings: 1000,
  settings: { maxHeaderListSize: 2 ** 20 },
};
