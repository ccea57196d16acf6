// Node's own copy of undici, which only a process that has loaded no other is sure to use.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { TESTS } from '../../../tests/support/processes.ts';

const program = (patch) => `
  import { once } from 'node:events';
  import http from 'node:http';
  import * as m from '@mishap/core';
  import { patchFetch } from '@mishap/fetch';
  import { patchUndici } from '@mishap/undici/patch-undici';

  ${patch}(m.scenario([m.rule(m.always(), m.afterResponse(m.latency(30)))]));
  const server = http.createServer((req, res) =>
    res.setHeader('connection', 'close').end('x'.repeat(req.url.slice(1))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  for (const size of [20_000, 65_536, 70_000, 131_072]) {
    const reply = await fetch('http://127.0.0.1:' + server.address().port + '/' + size);
    console.log((await reply.text()).length);
  }
  server.close();
`;

it.for(['', 'patchFetch', 'patchUndici'])(
  'a server that closes behind a late reply does not end the process, under "%s"',
  async (patch) => {
    const args = ['--conditions=@mishap/source', '--input-type=module', '-e', program(patch)];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: TESTS });
    expect(stdout).toBe('20000\n65536\n70000\n131072\n');
  },
);
