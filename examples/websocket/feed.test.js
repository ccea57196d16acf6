import {
  closeSocket,
  crash,
  drop,
  duplicate,
  eachMessage,
  nth,
  reorder,
  rule,
  status,
  times,
} from 'mishap/core';
import { patchHttp } from 'mishap/node';
import { test } from 'mishap/testing/vitest';
import { afterAll, expect } from 'vitest';
import { readFeed, serveFeed } from './feed.js';

const PRICES = [10, 11, 13, 12, 15];
const feed = await serveFeed(PRICES);
afterAll(feed.close);

test.for([
  ['a refused handshake', times(1, status(503)), 2],
  ['a server that restarts', eachMessage(nth(3, closeSocket(1012, 'restarting'))), 2],
  ['a reset', eachMessage(nth(3, crash('reset'))), 2],
  ['a lost message', eachMessage(nth(2, drop())), 2],
  ['two that swap', eachMessage(nth(2, reorder())), 2],
  ['one that comes twice', eachMessage(nth(2, duplicate())), 1],
])('the reader gets every price once, despite %s', async ([, effect, connections], { chaos }) => {
  chaos.setRules([rule('ws://127.0.0.1:*/prices', effect)]);
  patchHttp(chaos);

  expect(await readFeed(feed.url)).toEqual(PRICES);
  expect(chaos.journal()).toHaveLength(connections);
  expect(chaos).toHaveInjected();
});
