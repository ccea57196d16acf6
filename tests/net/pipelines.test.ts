import { AsyncLocalStorage } from 'node:async_hooks';
import { all, label, rule, scenario } from '@mishap/core';
import { patchNet, redis, redisError } from '@mishap/net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { eventually, start, TESTS } from '../support/processes.ts';
import { dial, host, serve } from './support.ts';

const set = (value) => `*3\r\n$3\r\nSET\r\n$1\r\nk\r\n$${`${value}`.length}\r\n${value}\r\n`;
/** Under a rule, the first leaves alone and the next two together. The last waits for a microtask. */
const FOUR = [1, 2, 3, 4].map(set);
const unfired = () => scenario([rule(redis(), () => {})]);

/** A server that says nothing, and keeps all that it hears. */
async function listener() {
  const heard = { text: '', hasEnded: false };
  const { port } = await serve((socket) =>
    socket
      .on('data', (bytes) => {
        heard.text += bytes;
      })
      .on('end', () => {
        heard.hasEnded = true;
      }),
  );
  return { port, heard };
}

/** How often the socket has written to the system. */
function countWrites({ _handle: handle }) {
  const spies = ['writeBuffer', 'writeLatin1String', 'writeUtf8String', 'writev'].map((key) =>
    vi.spyOn(handle, key),
  );
  return () => spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
}

describe('commands that are written in one turn, with replies owed', () => {
  it.for([
    ['leave in batches behind the first, under a rule for Redis', unfired, [2, 3]],
    ['leave one by one with no such rule', () => scenario([rule('/**', () => {})]), [4, 4]],
  ])('%s', async ([, chaos, counts]) => {
    using _ = patchNet(chaos());
    const { port, heard } = await listener();
    const { socket } = await dial(port);
    const writes = countWrites(socket);
    for (const text of FOUR) socket.write(text);
    const atOnce = writes();
    expect(socket.bytesWritten).toBe(FOUR.join('').length);
    await new Promise(setImmediate);
    expect([atOnce, writes()]).toEqual(counts);
    await eventually(() => heard.text).toBe(FOUR.join(''));
  });

  it('leave in batches that double, from two in each turn', async () => {
    using _ = patchNet(unfired());
    const { socket } = await dial((await listener()).port);
    socket.write(set(0));
    const writeBuffer = vi.spyOn(socket._handle, 'writeBuffer');
    for (const count of [20, 5]) {
      for (let i = 0; i < count; i++) socket.write(set(0));
      await new Promise(setImmediate);
    }
    const sizes = writeBuffer.mock.calls.map(([, bytes]) => bytes.length / set(0).length);
    expect(sizes).toEqual([2, 4, 8, 6, 2, 3]);
  });

  it('leave in one write if the app has corked them, however many', async () => {
    using _ = patchNet(unfired());
    const { port, heard } = await listener();
    const { socket } = await dial(port);
    const writes = countWrites(socket);
    const commands = Array.from({ length: 200 }, (_, i) => set(i));
    socket.cork();
    for (const text of commands) socket.write(text);
    socket.uncork();
    await eventually(() => heard.text).toBe(commands.join(''));
    expect(writes()).toBe(1);
  });

  it('leave although the timers and ticks are faked', async () => {
    using _ = patchNet(unfired());
    const { port, heard } = await listener();
    const { socket } = await dial(port);
    vi.useFakeTimers({ toFake: ['queueMicrotask', 'setImmediate', 'setTimeout'] });
    const tick = vi.spyOn(process, 'nextTick').mockImplementation(() => {});
    for (const text of FOUR) socket.write(text);
    for (let hop = 0; hop < 5; hop++) await null;
    tick.mockRestore();
    vi.useRealTimers();
    await eventually(() => heard.text).toBe(FOUR.join(''));
  });

  it('are judged in the context of their callers', async () => {
    const tenant = new AsyncLocalStorage();
    const chaos = scenario([rule(all(redis(), label('tenant', 'b')), redisError('OOM'))]);
    using _ = patchNet(chaos, { labels: () => ({ tenant: tenant.getStore() }) });
    const { port, heard } = await listener();
    const { socket } = await dial(port);
    for (const name of 'aacbc') tenant.run(name, () => socket.write(set(name)));
    await eventually(() => heard.text).toBe([...'aacc'].map(set).join(''));
  });

  describe.for([
    ['with no Mishap', undefined],
    ['under a rule for Redis', unfired],
  ])('%s', ([, chaos]) => {
    async function connected() {
      const undo = chaos ? patchNet(chaos()) : () => {};
      onTestFinished(undo);
      const { port, heard } = await listener();
      return { ...(await dial(port)), heard, undo };
    }

    it.for(['destroy', 'end', 'destroySoon'])('all arrive before %s()', async (how) => {
      const { socket, heard } = await connected();
      for (const text of FOUR) socket.write(text);
      socket[how]();
      await eventually(() => heard).toEqual({ text: FOUR.join(''), hasEnded: true });
    });

    it('keep their order when the patch is undone among them', async () => {
      const { socket, heard, undo } = await connected();
      for (const text of FOUR) socket.write(text);
      undo();
      socket.write(set(5));
      await eventually(() => heard.text).toBe([...FOUR, set(5)].join(''));
    });

    it('keep their order around a large one', async () => {
      const { socket, heard } = await connected();
      const texts = [...FOUR, set('x'.repeat(5e6)), ...Array(1000).fill(set(5))];
      for (const text of texts) socket.write(text);
      await eventually(() => heard.text.length).toBe(texts.join('').length);
      expect(heard.text === texts.join('')).toBe(true);
    });

    it('may share one buffer', async () => {
      const { socket, heard } = await connected();
      const buffer = Buffer.from(set(0));
      for (const text of FOUR) {
        buffer.write(text);
        socket.write(buffer);
      }
      buffer.fill(0);
      await eventually(() => heard.text).toBe(FOUR.join(''));
    });

    it.for([
      ['exits', 'write(); process.exit()'],
      ['throws', 'write(); throw new Error()'],
      [
        'has dropped its listeners',
        "write(3); setImmediate(() => { process.removeAllListeners('exit'); write(); process.exit(); })",
      ],
      ['writes as it exits', "write(3); process.on('exit', () => write()); process.exit()"],
    ])('all arrive when the process %s', async ([, ending]) => {
      const { port, heard } = await listener();
      const program = `
        const { rule, scenario } = require('@mishap/core');
        const { patchNet, redis } = require('@mishap/net');
        if (${Boolean(chaos)}) patchNet(scenario([rule(redis(), () => {})]));
        const texts = ${JSON.stringify(FOUR)};
        const write = (n = 4) => texts.splice(0, n).forEach((text) => socket.write(text));
        const socket = net.connect(${port}, '${host}', () => { ${ending} });`;
      start(process.execPath, ['-e', program], { cwd: TESTS });
      await eventually(() => heard).toEqual({ text: FOUR.join(''), hasEnded: true });
    });
  });
});
