import { AsyncLocalStorage } from 'node:async_hooks';
import { all, label, rule, scenario } from '@mishap/core';
import { patchNet, redis, redisError } from '@mishap/node/net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { dial, host, serve } from '../support/links.ts';
import { eventually, start, TESTS } from '../support/processes.ts';

const set = (value) => `*3\r\n$3\r\nSET\r\n$1\r\nk\r\n$${`${value}`.length}\r\n${value}\r\n`;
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
    ['with no rule for Redis', () => scenario([])],
    ['under a rule for Redis', unfired],
  ])('%s', ([, chaos]) => {
    async function connected() {
      const undo = chaos ? patchNet(chaos()) : () => {};
      onTestFinished(undo);
      const { port, heard } = await listener();
      return { ...(await dial(port)), heard, undo };
    }

    it('each leave within their write', async () => {
      const { socket } = await connected();
      const writes = countWrites(socket);
      expect(FOUR.map((text) => socket.write(text) && writes())).toEqual([1, 2, 3, 4]);
    });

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
      ['is killed', "write(); process.kill(process.pid, 'SIGTERM')"],
      ['writes as it exits', "write(3); process.on('exit', () => write()); process.exit()"],
    ])('all arrive when the process %s', async ([, ending]) => {
      const { port, heard } = await listener();
      const program = `
        const { rule, scenario } = require('mishap/core');
        const { patchNet, redis } = require('mishap/net');
        if (${Boolean(chaos)}) patchNet(scenario(${chaos === unfired} ? [rule(redis(), () => {})] : []));
        const texts = ${JSON.stringify(FOUR)};
        const write = (n = 4) => texts.splice(0, n).forEach((text) => socket.write(text));
        const socket = net.connect(${port}, '${host}', () => { ${ending} });`;
      start(process.execPath, ['-e', program], { cwd: TESTS });
      await eventually(() => heard).toEqual({ text: FOUR.join(''), hasEnded: true });
    });
  });
});
