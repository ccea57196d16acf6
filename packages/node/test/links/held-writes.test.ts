import { createHash } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import { setImmediate } from 'node:timers/promises';
import tls from 'node:tls';
import { crash, drop, hang, latency, nth, rule, scenario, throttle } from '@mishap/core';
import { patchNet, postgres, redis } from '@mishap/node/net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import { dial, host, PLACES, sends, serve } from '../../../../tests/support/links.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually, start, TESTS } from '../../../../tests/support/processes.ts';

const SLOW = 'throttle({ bytesPerSecond: 1, direction: "request" })';

const write = (socket, data) =>
  new Promise((resolve, reject) =>
    socket.write(data, (error) => (error ? reject(error) : resolve())),
  );
const digest = (chunks) =>
  chunks.reduce((hash, one) => hash.update(one), createHash('md5')).digest('hex');

function patch(...effects) {
  if (effects.length > 0) onTestFinished(patchNet(scenario([rule(sends(), ...effects)])));
}

/** What each connection has sent, once it has ended. */
function sink() {
  const all = [];
  const onSocket = (socket) => {
    const chunks = [];
    socket
      .on('data', (bytes) => chunks.push(bytes))
      .on('end', () => all.push(chunks) && socket.end());
  };
  return { all, onSocket, texts: () => all.map((chunks) => chunks.join('')) };
}

const TRANSPORTS = {
  async TCP(onSocket) {
    return (await dial((await serve(onSocket)).port)).socket;
  },
  TLS: (onSocket) => secure(onSocket, (port) => ({ port })),
  'TLS on an open socket': (onSocket) =>
    secure(onSocket, async (port) => ({ socket: (await dial(port)).socket })),
};

async function secure(onSocket, where) {
  const { key, cert } = await makeCertificate('origin');
  const { server, close } = await listen(tls.createServer({ key, cert }, onSocket));
  onTestFinished(close);
  const socket = tls.connect({ host, ca: cert, ...(await where(server.address().port)) });
  await once(socket, 'secureConnect');
  return socket;
}

describe.for([
  ['with no Mishap'],
  ['under a delay', latency(20)],
  ['under a delay of the first alone', nth(1, latency(20))],
  ['under an effect that forwards', (_, next) => next()],
  ['under a throttle', throttle({ bytesPerSecond: 2e8, direction: 'request' })],
])('writes that have reported success, %s', ([, ...effects]) => {
  it.for(Object.keys(TRANSPORTS))('arrive after destroy(), over %s', async (transport) => {
    const { all, onSocket } = sink();
    patch(...effects);
    const socket = await TRANSPORTS[transport](onSocket);
    const chunks = ['a', Buffer.alloc(6e6, 'bc'), 'd'];
    for (const chunk of chunks) await write(socket, chunk);
    expect(await once(socket.destroy(), 'close')).toEqual([false]);
    await eventually(() => all.map(digest)).toEqual([digest(chunks)]);
  });

  it.for(Object.keys(TRANSPORTS))(
    'include a first that destroy() follows at once, over %s',
    async (transport) => {
      const { texts, onSocket } = sink();
      patch(...effects);
      const socket = await TRANSPORTS[transport](onSocket);
      // Node 26 sends nothing in the turn of a handshake.
      await setImmediate();
      socket.write('a');
      socket.destroy();
      await eventually(texts).toEqual(['a']);
    },
  );

  it('arrive at a server that has closed only its own side', async () => {
    const { texts, onSocket } = sink();
    await using site = await listen(
      net.createServer({ allowHalfOpen: true }, (far) => onSocket(far.end())),
    );
    patch(...effects);
    const socket = net.connect({ host, port: site.server.address().port, allowHalfOpen: true });
    await once(socket.resume(), 'end');
    for (const text of ['a', 'b'.repeat(100_000)]) await write(socket, text);
    expect(await once(socket.end(), 'close')).toEqual([false]);
    await eventually(texts).toEqual([`a${'b'.repeat(100_000)}`]);
  });

  it('include none that waited for a connect which a listener gave up', async () => {
    const { port } = await serve(() => {});
    patch(...effects);
    const socket = net.connect(port, host, () => socket.destroy());
    await expect(write(socket, 'a')).rejects.toMatchObject({ code: 'ERR_SOCKET_CLOSED' });
  });

  it('go to their own connection, if the socket connects again', async () => {
    const { texts, onSocket } = sink();
    const { port } = await serve(onSocket);
    patch(...effects);
    const { socket } = await dial(port);
    await write(socket, 'first');
    await once(socket.destroy(), 'close');
    socket.connect(port, host).end('second');
    await eventually(() => texts().sort()).toEqual(['first', 'second']);
  });
});

describe('after destroy()', () => {
  it.for([
    ['a write that hangs', [nth(2, hang())], 'a'],
    ['one that hangs after a delay', [latency(1), nth(2, hang())], 'a'],
    ['one that crashes after a delay', [latency(1), nth(2, crash('reset'))], 'a'],
    ['one that is dropped after a delay', [latency(1), nth(2, drop())], 'ac'],
  ])('%s does not arrive', async ([, effects, expected]) => {
    const { texts, onSocket } = sink();
    patch(...effects);
    const socket = await TRANSPORTS.TCP(onSocket);
    for (const text of 'abc') await write(socket, text);
    socket.destroy();
    await eventually(texts).toEqual([expected]);
  });
});

it.for([
  ['process.exit()', 'latency("1h")', 'write(); process.exit()'],
  [
    'process.exit(), with an effect that forwards',
    '(_, next) => next()',
    'write(); process.exit()',
  ],
  ['process.exit(), under a throttle', SLOW, 'write(); process.exit()'],
  [
    'a write in the exit event, under a throttle',
    SLOW,
    'process.on("exit", write); process.exit()',
  ],
  ['an uncaught error', 'latency("1h")', 'write(); throw new Error()'],
  ['a write in the exit event', 'latency("1h")', 'process.on("exit", write); process.exit()'],
  ['destroy(), with nothing else to do', 'latency("1h")', 'write(); socket.destroy()'],
])('held writes arrive when the process ends by %s', async ([, effect, ending]) => {
  const { texts, onSocket } = sink();
  const { port } = await serve(onSocket);
  const program = (isPatched) => `
    const { all, latency, method, rule, scenario, throttle } = require('mishap/core');
    const { patchNet, tcp } = require('mishap/net');
    if (${isPatched}) patchNet(scenario([rule(all(tcp(), method('SEND')), ${effect})]));
    const write = () => [...'abc'].forEach((text) => socket.write(text));
    const socket = net.connect(${port}, '${host}', () => { ${ending} });`;
  for (const isPatched of [false, true])
    await start(process.execPath, ['-e', program(isPatched)], { cwd: TESTS }).done;
  await eventually(texts).toEqual(['abc', 'abc']);
});

describe.for([
  ['may begin a Postgres session', '\0\0'],
  ['are half a Redis command', '*2\r\n$3\r\nGET\r\n'],
])('bytes that %s, under rules for both', ([, text]) => {
  it('arrive after destroy()', async () => {
    const { texts, onSocket } = sink();
    for (const rules of [[], [rule(redis(), hang()), rule(postgres(), hang())]]) {
      using _ = rules.length > 0 ? patchNet(scenario(rules)) : undefined;
      const socket = await TRANSPORTS.TCP(onSocket);
      await write(socket, text);
      socket.destroy();
    }
    await eventually(texts).toEqual([text, text]);
  });

  it('arrive after process.exit()', async () => {
    const { texts, onSocket } = sink();
    const { port } = await serve(onSocket);
    const program = (isPatched) => `
      const { hang, rule, scenario } = require('mishap/core');
      const { patchNet, postgres, redis } = require('mishap/net');
      if (${isPatched}) patchNet(scenario([rule(redis(), hang()), rule(postgres(), hang())]));
      net.connect(${port}, '${host}').write(${JSON.stringify(text)}, () => process.exit());`;
    for (const isPatched of [false, true])
      await start(process.execPath, ['-e', program(isPatched)], { cwd: TESTS }).done;
    await eventually(texts).toEqual([text, text]);
  });
});

it.for(Object.keys(PLACES))('a delay does not cap the bandwidth, %s', async (place) => {
  const { all, onSocket } = sink();
  const chaos = scenario([rule(sends(), latency('1h'))]);
  const { socket } = await dial(await PLACES[place](chaos, 'tcp', (await serve(onSocket)).port));
  // No delay ends, so all of it must be under way at once.
  const chunks = Array.from({ length: 12 }, (_, i) => Buffer.alloc(2 ** 21, i));
  const buffer = Buffer.alloc(2 ** 21);
  for (const chunk of chunks) await write(socket, buffer.fill(chunk));
  socket.end();
  chaos.enabled = false;
  await eventually(() => all.map(digest)).toEqual([digest(chunks)]);
});
