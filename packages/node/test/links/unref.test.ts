import { expect, it } from 'vitest';
import { host, serve } from '../../../../tests/support/links.ts';
import { eventually, start, TESTS } from '../../../../tests/support/processes.ts';

const CONNECT = 'method("CONNECT")';
const SEND = 'method("SEND")';

/** Runs a program with no Mishap, and then under the rule. Gives what each printed, and how many bytes it sent. */
async function bothWays(call, effect, program) {
  const results = [];
  for (const isPatched of [false, true]) {
    const counts = [];
    const { port } = await serve((socket) =>
      socket.on('data', ({ length }) => counts.push(length)),
    );
    const code = `
      const { all, hang, latency, method, rule, scenario, throttle } = require('mishap/core');
      const { patchNet, tcp } = require('mishap/net');
      if (${isPatched}) patchNet(scenario([rule(all(tcp(), ${call}), ${effect})]));
      const connect = (host = '${host}') => net.connect(${port}, host);
      ${program}`;
    const { stdout, stderr } = await start(process.execPath, ['-e', code], { cwd: TESTS }).done;
    expect(stderr).toBe('');
    results.push({ stdout, sent: () => counts.reduce((sum, one) => sum + one, 0) });
  }
  return results;
}

it.for([
  ['a connect that hangs', CONNECT, 'hang()', 'connect().unref()'],
  ['a connect by name that hangs', CONNECT, 'hang()', 'connect("localhost").unref()'],
  ['a long delay of a connect', CONNECT, 'latency("1h")', 'connect().unref()'],
  ['a write that hangs', SEND, 'hang()', 'connect().unref().write("a")'],
  [
    'a write that hung before',
    SEND,
    'hang()',
    'const s = connect(); s.write("a", () => s.unref())',
  ],
  [
    'delays that overlap',
    SEND,
    'latency(500)',
    'const s = connect().unref(); setInterval(() => s.write("a"), 5).unref(); s.write("a")',
  ],
])('unref() lets the process exit under %s', async ([, call, effect, program]) => {
  const results = await bothWays(call, effect, `${program}; process.on('exit', console.log)`);
  expect(results.map(({ stdout }) => stdout)).toEqual(['0\n', '0\n']);
});

it.for([
  ['a short delay of the connect', CONNECT, 'latency(20)', 3],
  ['a long delay of a small write', SEND, 'latency("1h")', 3],
  ['a delay of a large write', SEND, 'latency(20)', 2e7],
  ['a throttle', SEND, 'throttle({ bytesPerSecond: 3000, direction: "request" })', 600],
])('unref() loses no write to %s', async ([, call, effect, size]) => {
  const program = `connect().unref().write(Buffer.alloc(${size}))`;
  for (const { sent } of await bothWays(call, effect, program)) await eventually(sent).toBe(size);
});

it('ref() makes the process wait for a delayed connect again', async () => {
  const program = `const s = connect().unref().ref().on('connect', () => console.log('open') || s.destroy())`;
  const results = await bothWays(CONNECT, 'latency(1100)', program);
  expect(results.map(({ stdout }) => stdout)).toEqual(['open\n', 'open\n']);
});
