import * as m from '@mishap/core';
import { goaway, grpcStatus, resetStream } from '@mishap/node/http2';
import { CUT } from './origin.ts';

const TIMEOUT = 1000;
const message = 'no café, 100%';

/** What the real server does, the effect that stands for it, and the client's timeout if it needs one. */
export const FAILURES = [
  ['a refused stream', 'reset 7', resetStream('REFUSED_STREAM')],
  ['a reset stream', 'reset 2', resetStream('INTERNAL_ERROR')],
  ['a cancelled stream', 'reset 8', resetStream('CANCEL')],
  ['ENHANCE_YOUR_CALM', 'reset 11', resetStream('ENHANCE_YOUR_CALM')],
  ['a reset inside the body', 'reset-inside 2', resetStream('INTERNAL_ERROR', { after: CUT })],
  ['a cancel inside the body', 'reset-inside 8', resetStream('CANCEL', { after: CUT })],
  ['a graceful GOAWAY', 'goaway 0', goaway()],
  ['a GOAWAY with an error', 'goaway 11', goaway('ENHANCE_YOUR_CALM')],
  ['an RST', 'rst', m.crash('reset')],
  ['an RST inside the body', 'rst-inside', m.truncate(CUT, { how: 'reset' })],
  ['a FIN', 'fin', m.crash('closed')],
  ['a FIN inside the body', 'fin-inside', m.truncate(CUT)],
  ['garbage', 'garbage', m.crash('garbage')],
  ['a hang', 'hang', m.hang(), TIMEOUT],
  ['a stall', 'stall', m.stall(CUT), TIMEOUT],
  ['a 503', 'status 503', m.status(503)],
  ['UNAVAILABLE', 'grpc 14', grpcStatus('UNAVAILABLE', { message })],
  ['NOT_FOUND', 'grpc 5', grpcStatus('NOT_FOUND', { message })],
].map(([name, act, effect, timeout]) => ({ name, act, effect, timeout }));

/** The cells in which the injected failure is not the real one: for a client, the failures, what differs and why. */
export const EXCEPTIONS = [
  {
    client: /^undici 8$/,
    failure: /RST|FIN|garbage|with an error/,
    parts: ['sibling'],
    why: 'an interceptor is above the connection, and cannot end it',
  },
  {
    client: /^undici 8$/,
    failure: /cancel inside/,
    parts: ['own'],
    why: 'undici takes the real one for the end of the body',
  },
];
