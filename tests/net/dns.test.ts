import { createSocket } from 'node:dgram';
import nodeDns, { lookup, Resolver } from 'node:dns';
import { once } from 'node:events';
import net from 'node:net';
import { promisify } from 'node:util';
import {
  all,
  crash,
  drop,
  every,
  hang,
  label,
  latency,
  method,
  rule,
  scenario,
} from '@mishap/core';
import { dns, dnsError, dnsTruncate, patchDns } from '@mishap/node/net';
import { startServer } from '@mishap/proxy';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { host, warnings } from '../support/links.ts';
import { mishap, start } from '../support/processes.ts';
import { findProgram } from '../support/programs.ts';
import { freePort } from '../support/redis.ts';

const digPath = findProgram(['dig'], 'Install it (apt-get install bind9-dnsutils).');
const NAME = 'api.example.test';

async function dnsServer(rules, options = { dns: '192.0.2.1' }) {
  const chaos = scenario(rules, { seed: 1 });
  const server = await startServer(chaos, options);
  onTestFinished(() => server.close({ force: true }));
  return { ...server, chaos };
}

/** It asks only the server on that loopback port. */
function resolverFor(port, Class = nodeDns.promises.Resolver) {
  const resolver = new Class({ timeout: 200, tries: 1 });
  resolver.setServers([`${host}:${port}`]);
  return resolver;
}

const result = (promise) =>
  promise.catch((error) => ({ ...error, message: error.message, class: error.constructor.name }));

describe('patchDns', () => {
  const FAULTS = {
    ...Object.fromEntries(
      ['SERVFAIL', 'NXDOMAIN', 'REFUSED', 'NOERROR', 'FORMERR', 'NOTIMP'].map((code) => [
        code,
        dnsError(code),
      ]),
    ),
    'no answer': drop(),
    truncation: dnsTruncate(),
  };
  const ASKERS = {
    'the promises Resolver': (port) => resolverFor(port).resolve4(NAME),
    'the callback Resolver': (port) =>
      promisify(Resolver.prototype.resolve).call(resolverFor(port, Resolver), NAME, 'A'),
  };

  describe.for(Object.entries(ASKERS))('through %s', ([, ask]) => {
    it.for(Object.entries(FAULTS))('%s is as a server on the wire gives it', async ([, effect]) => {
      const real = await result(ask((await dnsServer([rule(dns(), effect)])).port));
      const healthy = await dnsServer([]);
      const chaos = scenario([rule(dns('*.example.test'), effect)]);
      using _ = patchDns(chaos);
      expect(await result(ask(healthy.port))).toEqual(real);
      expect(chaos.journal()).toMatchObject([
        { protocol: 'dns', method: 'A', host: NAME, injected: true },
      ]);
    });
  });

  it.for(Object.entries({ ...FAULTS, 'no server': crash('refused') }))(
    '%s is as a server on the wire gives it, for reverse() and for a PTR query',
    async ([name, effect]) => {
      const ask = (port) =>
        Promise.all(
          [resolverFor(port).reverse('127.0.0.77'), resolverFor(port).resolvePtr(NAME)].map(result),
        );
      const rules = [rule(dns(), effect)];
      const real = await ask(
        name === 'no server' ? await freePort() : (await dnsServer(rules)).port,
      );
      const healthy = await dnsServer([]);
      using _ = patchDns(scenario(rules));
      expect(await ask(healthy.port)).toEqual(real);
    },
  );

  it('is as a port with no server, for a crash', async () => {
    const real = await result(resolverFor(await freePort()).resolveSrv(NAME));
    const { port } = await dnsServer([]);
    using _ = patchDns(scenario([rule(all(dns(), method('SRV')), crash('refused'))]));
    expect(await result(resolverFor(port).resolveSrv(NAME))).toEqual(real);
    expect(await resolverFor(port).resolve4(NAME)).toEqual(['192.0.2.1']);
  });

  it.for([
    ['NXDOMAIN', 'ENOTFOUND', -3008],
    ['SERVFAIL', 'EAI_AGAIN', -3001],
    ['REFUSED', 'EAI_AGAIN', -3001],
  ])('gives lookup, and so a connect, the error for %s', async ([rcode, code, errno]) => {
    using _ = patchDns(scenario([rule(dns('localhost'), dnsError(rcode))]));
    const expected = {
      errno,
      code,
      syscall: 'getaddrinfo',
      hostname: 'localhost',
      message: `getaddrinfo ${code} localhost`,
      class: 'Error',
    };
    expect(await result(promisify(nodeDns.lookup)('localhost'))).toEqual(expected);
    expect(await result(nodeDns.promises.lookup('localhost', { all: true }))).toEqual(expected);
    expect(await result(once(net.connect(await freePort(), 'localhost'), 'connect'))).toEqual(
      expected,
    );
    expect(await nodeDns.promises.lookup(host)).toMatchObject({ address: host });
  });

  it('changes nothing in a lookup that it only delays, and is undone', async () => {
    const ask = () =>
      Promise.all([
        promisify(nodeDns.lookup)('localhost', 4),
        nodeDns.promises.lookup('localhost', { all: true }),
      ]);
    const bare = await ask();
    const chaos = scenario([rule(dns(), every(2, latency(1)))]);
    const undo = patchDns(chaos);
    expect([await ask(), await ask()]).toEqual([bare, bare]);
    undo();
    expect([chaos.stats()[0].injected, nodeDns.lookup]).toEqual([2, lookup]);
  });

  it('gives up on a lookup that gets no answer, as glibc does', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    using _ = patchDns(scenario([rule(dns(), drop())]));
    const asked = result(nodeDns.promises.lookup('localhost'));
    await vi.advanceTimersByTimeAsync(10_000);
    expect(await asked).toMatchObject({ code: 'EAI_AGAIN' });
  });

  it.for(['undo', 'setRules'])('lets a lookup that hangs go on, after %s', async (how) => {
    const chaos = scenario([rule(dns(), hang())]);
    using undo = patchDns(chaos);
    const asked = nodeDns.promises.lookup('localhost', 4);
    if (how === 'undo') undo();
    else chaos.setRules([]);
    expect(await asked).toMatchObject({ address: host });
  });

  it('cancels a query that hangs, as one that a server leaves unanswered', async () => {
    function cancelled(port) {
      const resolver = resolverFor(port);
      const asked = result(resolver.resolve4(NAME));
      resolver.cancel();
      return asked;
    }
    const { port } = await dnsServer([rule(dns(), hang())]);
    const real = await cancelled(port);
    using _ = patchDns(scenario([rule(dns(), hang())]));
    expect(await cancelled(port)).toEqual(real);
  });
});

describe.skipIf(!digPath)('the DNS server, asked by dig', () => {
  async function dig(port, ...words) {
    const { stdout } = await start(digPath, [
      `@${host}`,
      '-p',
      port,
      '+tries=1',
      '+time=1',
      NAME,
      ...words,
    ]).done;
    const [, answer] = /ANSWER SECTION:\n.*\s(\S+)\n/.exec(stdout) ?? [];
    return [/Truncated/.exec(stdout)?.[0], /status: (\w+)/.exec(stdout)?.[1] ?? 'silence', answer]
      .filter(Boolean)
      .join(' ');
  }

  it('gives its fixed answer over UDP and TCP, and no records of another type', async () => {
    const { port, stats } = await dnsServer([]);
    expect([await dig(port), await dig(port, '+tcp'), await dig(port, 'MX')]).toEqual([
      'NOERROR 192.0.2.1',
      'NOERROR 192.0.2.1',
      'NOERROR',
    ]);
    expect(stats()).toEqual({ connections: 1, requests: 3, successes: 3 });
  });

  it.for([
    ['refuses', dnsError('REFUSED'), 'REFUSED'],
    ['drops', drop(), 'silence'],
    ['truncates', dnsTruncate(), 'Truncated NOERROR 192.0.2.1'],
    ['delays', latency(5), 'NOERROR 192.0.2.1'],
  ])('forwards, and %s one query in two', async ([, effect, expected]) => {
    const upstream = await dnsServer([]);
    const { port, chaos } = await dnsServer(
      [rule(all(dns(NAME), label('client', host)), every(2, effect))],
      { upstream: upstream.url },
    );
    expect([await dig(port), await dig(port)]).toEqual(['NOERROR 192.0.2.1', expected]);
    expect(chaos.stats()[0].injected).toBe(1);
  });

  it('outlives bytes that are no query, an upstream that is gone, and being down', async () => {
    const said = warnings();
    const { port, down, up } = await dnsServer([], {
      upstream: `dns://${host}:${await freePort()}`,
    });
    const socket = createSocket('udp4');
    await new Promise((resolve) => socket.send('hello', port, host, resolve));
    socket.close();
    expect([await dig(port), await dig(port, '+tcp')]).toEqual(['SERVFAIL', 'SERVFAIL']);
    expect(said).toEqual([
      expect.stringContaining('no DNS query'),
      expect.stringContaining('did not answer (ECONNREFUSED)'),
    ]);
    await down();
    expect(await dig(port)).toBe('silence');
    await up();
    expect(await dig(port)).toBe('SERVFAIL');
  });

  it('runs from the command line', async () => {
    const scenarioText =
      'rules: [{ match: { dns: "*.test" }, effects: [{ dnsError: servfail, times: 1 }] }]';
    const server = mishap([
      'serve',
      '--dns',
      '192.0.2.7',
      '--port',
      '0',
      '--scenario',
      scenarioText,
    ]);
    const [, port] = await server.printed(/dns:\/\/127.0.0.1:(\d+)/);
    expect([await dig(port), await dig(port)]).toEqual(['SERVFAIL', 'NOERROR 192.0.2.7']);
    await server.printed(/dns api.example.test A → SERVFAIL/);
  });
});
