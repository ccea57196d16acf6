// Node's own copy of undici, which only a process that has loaded no other is sure to use.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { TESTS } from '../../../tests/support/processes.ts';

const SIZES = [20_000, 65_536, 70_000, 131_072, 2 ** 24 + 65_536];

const program = (patch, head, end, sizes) => `
  import { once } from 'node:events';
  import net from 'node:net';
  import * as m from '@mishap/core';
  import { patchFetch } from '@mishap/fetch';
  import { patchUndici } from '@mishap/undici/patch-undici';

  const slowly = m.pipeBody((call) => async function* (chunks) {
    for await (const chunk of chunks) yield await call.sleep(2).then(() => chunk);
  });
  ${patch}(m.scenario([m.rule(m.always(), m.afterResponse(m.latency(30)), slowly)]));
  const server = net.createServer((socket) => socket.once('data', (request) => {
    const size = Number(/\\d+/.exec(request));
    socket.write(\`HTTP/1.1 200 OK\\r\\n${head}\\r\\n\` + 'x'.repeat(size), () => ${end});
  }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  for (const size of ${JSON.stringify(sizes)}) {
    const reply = await fetch('http://127.0.0.1:' + server.address().port + '/' + size);
    console.log(await reply.text().then(({ length }) => length, ({ message }) => message));
  }
  server.close();
`;

async function run(...parts) {
  const args = ['--conditions=@mishap/source', '--input-type=module', '-e', program(...parts)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: TESTS });
  return stdout.trim().split('\n');
}

const lengthOf = (more, connection = 'close') =>
  `Connection: ${connection}\\r\\nContent-Length: \${size + ${more}}\\r\\n`;

describe.for(['', 'patchFetch', 'patchUndici'])('under "%s", the process outlives', (patch) => {
  it.for([
    ['a declared length', lengthOf(0)],
    ['no length', ''],
    ['a connection that was to stay', lengthOf(0, 'keep-alive')],
  ])('a close behind a slowed reply with %s', async ([, head]) => {
    expect(await run(patch, head, 'socket.end()', SIZES)).toEqual(SIZES.map(String));
  });

  it('a close in the middle of one', async () => {
    const sizes = SIZES.slice(0, -1);
    expect(await run(patch, lengthOf(1), 'socket.end()', sizes)).toEqual(
      sizes.map(() => 'terminated'),
    );
  });

  it('a reset in the middle of one', async () => {
    const reset = 'setTimeout(() => socket.resetAndDestroy(), 10)';
    expect(await run(patch, lengthOf(1), reset, [65_536])).toEqual(['terminated']);
  });
});
