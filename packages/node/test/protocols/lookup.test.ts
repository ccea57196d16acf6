import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { scratch, start } from '../../../../tests/support/processes.ts';
import { findProgram } from '../../../../tests/support/programs.ts';

// glibc asks only the servers in /etc/resolv.conf, on port 53. So the probe gets a network and mounts of its own.
const NAMESPACES = ['--map-root-user', '--net', '--mount'];
const ipPath = findProgram(['ip'], 'Install it (apt-get install iproute2).', ['/usr/sbin']);
const hasGlibc = Boolean(process.report.getReport().header.glibcVersionRuntime);
const canRun = ipPath && hasGlibc && spawnSync('unshare', [...NAMESPACES, 'true']).status === 0;
if (ipPath && !canRun)
  console.warn('Skipping: the test of lookup needs glibc, and permission to make namespaces.');

it.skipIf(!canRun)(
  'each DNS fault gives lookup, and so a connect, what glibc makes of it on the wire',
  { timeout: 60_000 },
  async () => {
    const { write } = scratch();
    const { code, stdout, stderr } = await start('unshare', [
      ...NAMESPACES,
      'sh',
      '-ec',
      '"$0" link set lo up; mount --bind "$1" /etc/resolv.conf; mount --bind "$2" /etc/nsswitch.conf; exec "$3" apps/lookup-probe.mjs',
      ipPath,
      write('resolv.conf', 'nameserver 127.0.0.1\noptions timeout:1 attempts:1\n'),
      write('nsswitch.conf', 'hosts: dns\n'),
      process.execPath,
    ]).done;
    expect([code, stderr]).toEqual([0, '']);
    const results = Object.entries(JSON.parse(stdout));
    for (const [name, { real, injected }] of results) expect(injected, name).toEqual(real);
    expect(results.map(([name, { real }]) => [name, real.at(-1).code])).toEqual([
      ['no server', 'EAI_AGAIN'],
      ['SERVFAIL', 'EAI_AGAIN'],
      ['NXDOMAIN', 'ENOTFOUND'],
      ['REFUSED', 'EAI_AGAIN'],
      ['NOERROR', 'ENOTFOUND'],
      ['FORMERR', 'ENOTFOUND'],
      ['NOTIMP', 'EAI_AGAIN'],
      ['no answer', 'EAI_AGAIN'],
      ['truncation', 'ECONNREFUSED'],
    ]);
  },
);
