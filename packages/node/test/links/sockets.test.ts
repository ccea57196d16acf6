// A socket under a rule for TCP is, to its app, what it is with no Mishap.
import { once } from 'node:events';
import net from 'node:net';
import { crash, latency, rule, scenario } from '@mishap/core';
import { patchNet, tcp } from '@mishap/node/net';
import { describe, expect, it } from 'vitest';
import { echo, host, outcome, serve } from '../../../../tests/support/links.ts';

function thrownBy(connect) {
  try {
    connect()
      .on('error', () => {})
      .destroy();
  } catch ({ code, message }) {
    return { code, message };
  }
}

const STEPS = {
  async 'throws for bad options'(name) {
    const { port } = await echo();
    const thrown = [
      { port: true },
      { port: [port] },
      { port: 70_000 },
      { autoSelectFamily: 'yes' },
      { autoSelectFamilyAttemptTimeout: -1 },
      { localAddress: 'here' },
      { localPort: 'any' },
      { host: 'localhost', lookup: 'mine' },
      { host: 'localhost', hints: 12_345 },
    ].map((options) => thrownBy(() => net.connect({ port, host: name, ...options })));
    thrown.push(thrownBy(() => new net.Socket().connect([{ port, host: name }])));
    expect(thrown).not.toContain(undefined);
    return thrown;
  },

  async 'tells of its connect before its first write, and counts that once'(name) {
    const { port } = await echo();
    const seen = [];
    const socket = net.connect(port, name, () => seen.push(['callback', socket.bytesWritten]));
    socket.write('early', () => seen.push(['written', socket.bytesWritten]));
    socket.on('connect', () => seen.push(['listener', socket.bytesWritten]));
    seen.push([socket.bufferSize, socket.pending, socket.readyState]);
    return [seen, `${await socket.end().toArray()}`];
  },

  async 'can be destroyed while it connects'(name) {
    const { port, server } = await echo();
    const closed = await once(net.connect(port, name).end('early').destroy(), 'close');
    let connections = 0;
    server.on('connection', () => connections++);
    await net.connect(port, name).end('later').toArray();
    return [closed, connections];
  },

  async 'can be reset while it connects'(name) {
    const failed = Promise.withResolvers();
    const { port } = await serve((socket) => socket.on('error', failed.resolve).resume());
    const closed = await outcome(once(net.connect(port, name).resetAndDestroy(), 'close'));
    return [closed, (await failed.promise).code];
  },

  async 'reads nothing into a buffer of its own while it is paused'(name) {
    const { port } = await serve((socket) => socket.end('one two three'));
    const seen = [];
    let pauses = 0;
    function callback(size, buffer) {
      seen.push(buffer.toString('latin1', 0, size));
      setTimeout(() => seen.push('|') && socket.resume(), 1);
      return ++pauses % 2 ? void socket.pause() : false;
    }
    const socket = net.connect({ port, host: name, onread: { buffer: Buffer.alloc(4), callback } });
    await once(socket, 'end');
    return seen.join('');
  },
};

describe.for([host, 'localhost'])('a socket for %s', (name) => {
  describe.for([
    ['a delay', latency(1)],
    ['an effect that forwards', (_, next) => next()],
  ])('under %s', ([, effect]) => {
    it.for(Object.keys(STEPS))('%s', async (step) => {
      const bare = await STEPS[step](name);
      const chaos = scenario([rule(tcp(), effect)]);
      using _ = patchNet(chaos);
      expect(await STEPS[step](name)).toEqual(bare);
    });
  });

  it('calls back for a connect that is then reset, as for a real one', async () => {
    async function connect(port) {
      let isConnected = false;
      const socket = net.connect(port, name, () => {
        isConnected = true;
      });
      socket.write('a');
      return [(await once(socket, 'error'))[0].code, isConnected];
    }
    const { port } = await serve((socket) => socket.on('data', () => socket.resetAndDestroy()));
    const real = await connect(port);
    using _ = patchNet(scenario([rule(tcp(), crash('reset'))]));
    expect(await connect(port)).toEqual(real);
  });
});
