// A whole protocol in one file. A request is a line such as `FETCH apples`, and its reply is `OK 3` or `ERR BUSY`.
// The test beside it puts this file among the protocols, so its imports are from there.

import { protocolMatcher, textPattern } from '@mishap/core/internal';
import { MORE } from '../../links/codec.ts';
import { answering } from '../answer.ts';
import { HANG } from '../choices.ts';

function toy({ item = '*' } = {}) {
  const takes = textPattern('toy', 'item', item);
  return protocolMatcher('toy', `toy(${item})`, ({ path }) => takes(path));
}

const toyError = (code) => answering('toy', { effect: 'toyError', code });

function endOfLine(bytes, at, limit = bytes.length) {
  const end = bytes.subarray(0, limit).indexOf('\n', at);
  return end < 0 ? MORE : end + 1;
}

const codec = () => ({
  protocol: 'toy',
  isInStep: true,
  beginRequest: () => ({ method: 'FETCH', path: '', isCall: true, isRepeatable: true }),
  readRequest: (_, bytes, at, limit) => endOfLine(bytes, at, limit),
  describe(request, head) {
    request.path = `${head}`.slice('FETCH '.length).trim();
  },
  shapeOf: (path) => path,
  isReply: () => true,
  readReply: (bytes, at) => endOfLine(bytes, at),
  plan: (_, { code }) => ({ reply: () => Buffer.from(`ERR ${code}\n`) }),
});

export const TOY = {
  name: 'toy',
  matcher: toy,
  conditions: { item: 'pattern' },
  effects: { toyError: { needs: { code: ['BUSY', 'GONE'] }, make: ({ code }) => toyError(code) } },
  wire: {
    mayBegin: (byte, isMidway) => !isMidway && byte === 'F'.charCodeAt(0),
    begins: (bytes, isMidway) => !isMidway && `${bytes}`.startsWith('FETCH '),
    codec,
  },
  proxy: {},
  explore: { faults: { BUSY: { meaning: 'the toy is busy', effect: () => toyError('BUSY') } } },
  panel: {
    choices: [{ label: 'Answer BUSY', effect: { toyError: 'BUSY' } }, HANG],
    matchFor: ({ glob, where }) => ({ toy: { item: glob }, ...where }),
  },
};
