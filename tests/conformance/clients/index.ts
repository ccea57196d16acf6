import got16 from 'got';
import got14 from 'got14';
import got15 from 'got15';
import * as undici8 from 'undici';
import * as undici6 from 'undici6';
import * as undici7 from 'undici7';
import { axiosClient } from '../portable/axios-client.ts';
import { fetchClient } from '../portable/fetch-client.ts';
import { gotClient } from './got.ts';
import { agentClient, patchedHttpClient } from './node-http.ts';
import { newAgents, openNodeUpload } from './node-parts.ts';
import {
  globalDispatcherClient,
  undiciFetchClient,
  undiciRequestClient,
  undiciStreamClient,
} from './undici.ts';

export const UNDICI = [
  ['undici 6', undici6],
  ['undici 7', undici7],
  ['undici 8', undici8],
];
export const GOT = [
  ['got 14', got14],
  ['got 15', got15],
  ['got 16', got16],
];

const overHttp = (extra) => () => {
  const agents = newAgents();
  return {
    adapter: 'http',
    proxy: false,
    httpAgent: agents.http,
    httpsAgent: agents.https,
    ...extra,
  };
};

/**
 * Every way in. `raw` clients decode nothing and follow no redirect, those that `buffers` give the
 * body at once, and `global` ones change the process, so their tests take turns.
 */
export const CLIENTS = [
  fetchClient,
  ...UNDICI.map(([name, undici]) => undiciRequestClient(name, undici)),
  undiciStreamClient('undici stream', undici8),
  undiciFetchClient('undici 6 fetch', undici6),
  undiciFetchClient('undici 8 fetch', undici8),
  globalDispatcherClient('global dispatcher', undici8),
  axiosClient('axios (http)', overHttp(), openNodeUpload),
  axiosClient('axios (http) stream', overHttp({ responseType: 'stream' }), openNodeUpload),
  // It hands fetch a Request, which does not tell the length of its body.
  axiosClient('axios (fetch)', () => ({ adapter: 'fetch' })),
  ...GOT.map(([name, got]) => gotClient(name, got)),
  gotClient('got stream', got16, { stream: true }),
  agentClient,
  patchedHttpClient,
];
