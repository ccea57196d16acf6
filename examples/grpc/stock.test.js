import { status } from '@grpc/grpc-js';
import { drop, eachMessage, hang, nth, rule, times } from 'mishap/core';
import { grpcStatus, patchHttp2 } from 'mishap/http2';
import { test } from 'mishap/testing/vitest';
import { afterAll, expect } from 'vitest';
import { serveStock, stockClient } from './stock.js';

const server = await serveStock();
const stock = stockClient(server.address);
afterAll(() => [stock.close(), server.close()]);

test('the retry policy gets past a short outage', async ({ chaos }) => {
  chaos.setRules([rule('/shop.Stock/GetCount', times(2, grpcStatus('UNAVAILABLE')))]);
  patchHttp2(chaos);

  expect(await stock.count('tea')).toEqual({ left: 3 });
  expect(chaos.journal().map((call) => call.grpcStatus)).toEqual([14, 14, 0]);
});

test('the deadline ends a call that hangs', async ({ chaos }) => {
  chaos.setRules([rule('/shop.Stock/*', hang())]);
  patchHttp2(chaos);

  await expect(stock.count('tea')).rejects.toMatchObject({ code: status.DEADLINE_EXCEEDED });
});

test('a stream that loses a message still ends well, so nothing tells the client', async ({
  chaos,
}) => {
  chaos.setRules([rule('/shop.Stock/Watch', eachMessage(nth(2, drop())))]);
  patchHttp2(chaos);

  expect(await stock.watch('tea').toArray()).toEqual([{ left: 3 }, { left: 1 }, { left: 0 }]);
});
