import { once } from 'node:events';
import http from 'node:http';
import {
  all,
  always,
  any,
  crash,
  latency,
  method,
  not,
  host as onHost,
  partition,
  rule,
  scenario,
} from '@mishap/core';
import { patchHttp } from '@mishap/node';
import {
  budget,
  dns,
  dnsError,
  patchDns,
  patchNet,
  postgres,
  postgresError,
  redis,
  redisError,
  tcp,
} from '@mishap/node/net';
import { startServer } from '@mishap/proxy';
import { loadScenario } from '@mishap/staging/config';
import { describe, expect, it, onTestFinished } from 'vitest';
import { calls, dial, host, serve } from '../support/links.ts';
import { listen } from '../support/listen.ts';

describe('which rule sees a call', () => {
  const PING = '*1\r\n$4\r\nPING\r\n';
  async function seen(match, options) {
    const { port } = await serve((socket) => socket.on('data', () => socket.write('+PONG\r\n')));
    const chaos = scenario([rule(match, () => {})]);
    using _ = patchNet(chaos, options);
    const peer = await dial(port);
    peer.socket.write(PING);
    await peer.read(7);
    return calls(chaos);
  }

  it.for([
    ['always', always(), []],
    ['a path', '/**', []],
    ['a host', onHost(host), []],
    ['not', not(redis({ command: 'GET' })), []],
    ["a user's function", () => true, []],
    ['another protocol', postgres(), []],
    ['an arm of any that names none', any(redis({ command: 'GET' }), method('PING'), always()), []],
    ['the protocol', redis(), ['redis PING']],
    ['the protocol and its host', all(redis(), onHost(host)), ['redis PING']],
    ['the protocol and another host', all(redis(), onHost('cache')), []],
    [
      'the protocol and an any within it',
      all(redis(), any(redis({ command: 'GET' }), method('PING'))),
      ['redis PING'],
    ],
    ['the protocol but for a command', all(redis(), not(redis({ command: 'PING' }))), []],
    ['TCP', tcp(), ['tcp CONNECT', 'tcp SEND']],
    ['both', any(tcp(), redis()), ['tcp CONNECT', 'redis PING']],
  ])('%s', async ([, match, expected]) => expect(await seen(match)).toEqual(expected));

  it('a partition, by the label of the patch', async () => {
    const split = all(tcp(), method('CONNECT'), partition(['a', host], ['b']));
    expect([
      await seen(split, { labels: { from: 'a' } }),
      await seen(split, { labels: { from: 'b' } }),
    ]).toEqual([[], ['tcp CONNECT']]);
  });

  it('the same in a document', async () => {
    const match = async (text) =>
      (await loadScenario(`rules: [{ match: ${text}, effects: [drop] }]`)).rules[0].match;
    expect(
      await seen(await match('{ any: [{ redis: { command: [get, set] } }, { method: PING }] }')),
    ).toEqual([]);
    expect(await seen(await match(`{ redis: { command: ping }, host: ${host} }`))).toEqual([
      'redis PING',
    ]);
    expect(await seen(await match('{ redis: }'))).toEqual(['redis PING']);
  });

  it('an HTTP rule for a request that it matches, and else a TCP rule', async () => {
    await using origin = await listen(http.createServer((_, res) => res.end('ok')));
    const chaos = scenario([rule('/slow', latency(1)), rule(tcp(), latency(1))]);
    using _ = patchNet(chaos);
    using __ = patchHttp(chaos);
    const agent = new http.Agent({ keepAlive: true });
    onTestFinished(() => agent.destroy());
    for (const path of ['/slow', '/other', '/slow']) {
      const [response] = await once(http.get(origin.url + path, { agent }), 'response');
      expect(`${await response.toArray()}`).toBe('ok');
    }
    expect(calls(chaos)).toEqual(['http GET', 'tcp CONNECT', 'tcp SEND', 'http GET']);
  });

  it("none, for Mishap's own connections", async () => {
    await using origin = await listen(http.createServer((_, res) => res.end('rules: []')));
    const url = origin.url.replace(host, 'localhost');
    const chaos = scenario([
      rule(tcp(`*:${new URL(url).port}`), crash('refused')),
      rule(dns(), dnsError('NXDOMAIN')),
    ]);
    using _ = patchNet(chaos);
    using __ = patchDns(chaos);
    expect((await loadScenario(url)).rules).toEqual([]);
    for (const upstream of [url, url.replace('http', 'tcp')]) {
      await using proxy = await startServer(scenario([]), { upstream });
      expect(await (await fetch(`http://${host}:${proxy.port}`)).text()).toBe('rules: []');
    }
    expect(chaos.journal()).toEqual([]);
    await expect(fetch(origin.url)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
  });
});

it.for([
  [() => tcp('redis://user:secret@db'), /like 'db:5432'.*"redis:\/\/…@db"/],
  [() => tcp('6379'), /'\*:6379'.*"6379"/],
  [() => redis({ command: 'CONFIG SET' }), /one word/],
  [() => redis({ command: 'auth' }), /only tcp\(\) reaches/],
  [() => redis({ keys: 'a' }), /one of command, key/],
  [() => redisError('oom now'), /one word in capitals/],
  [() => redisError('ERR', 'two\r\n+lines'), /one line/],
  [() => postgresError('4001'), /five characters/],
  [() => postgresError('00000'), /of an error/],
  [() => dns('http://a'), /no scheme/],
  [() => dnsError('FAIL'), /one of NOERROR/],
  [() => postgresError(400), /five characters/],
  [() => budget({}), /at least one/],
  [() => budget({ bytes: -1 }), /0 or more/],
])('refuses %s', ([build, message]) => expect(build).toThrow(message));
