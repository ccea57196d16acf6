import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { Toxiproxy } from 'toxiproxy-node-client';
import { describe, expect, it } from 'vitest';
import { dial, echo, host, serve } from '../../../tests/support/links.ts';
import { eventually, mishap, scratch } from '../../../tests/support/processes.ts';

async function toxiproxy(...flags) {
  const command = mishap(['toxiproxy', '--port', '0', '--seed', '1', ...flags]);
  const [, url] = await command.printed(/listening on (http:\S+),/);
  async function api(method, path, body, headers) {
    const request = http
      .request(url + path, { method, headers })
      .end(typeof body === 'string' ? body : JSON.stringify(body));
    const [response] = await once(request, 'response');
    const text = `${await response.toArray()}`;
    return [response.statusCode, text && JSON.parse(text)];
  }
  return { command, api, url, client: new Toxiproxy(url) };
}

const portOf = ({ listen }) => Number(listen.split(':').pop());

/** A proxy made by Toxiproxy's own client, and one open connection through it. */
async function proxied(origin) {
  const { client, api, url } = await toxiproxy();
  const { port, sockets } = await (origin ?? echo());
  const proxy = await client.createProxy({
    name: 'p',
    listen: `${host}:0`,
    upstream: `${host}:${port}`,
  });
  const peer = await dial(portOf(proxy), { allowHalfOpen: true });
  await eventually(() => sockets.size).toBe(1);
  const add = (type, attributes, more) => proxy.addToxic({ type, attributes, ...more });
  return { client, api, url, proxy, peer, add };
}

const HOUR = 3_600_000;

describe('a toxic, on a connection that is open', () => {
  it('latency holds data, and a change lets it go', async () => {
    const { peer, add, api } = await proxied();
    const toxic = await add('latency', { latency: HOUR });
    peer.socket.write('a');
    await api('GET', '/version');
    expect(peer.text).toBe('');
    expect((await toxic.update({ attributes: { jitter: 5 } })).attributes).toEqual({
      latency: HOUR,
      jitter: 5,
    });
    await toxic.update({ attributes: { latency: 10 } });
    expect(await peer.read(1)).toBe('a');
    peer.socket.end('b'.repeat(5_000_000));
    expect([await peer.ended, peer.text.length]).toEqual(['closed', 5_000_001]);
  });

  it('bandwidth with a rate of 0 lets nothing through until it is removed, as /metrics shows', async () => {
    const { peer, add, url, proxy } = await proxied();
    const counters = async () =>
      (await (await fetch(`${url}/metrics`)).text()).split('\n').filter((line) => /^\w/.test(line));
    const counting = (...counts) =>
      ['received', 'sent'].flatMap((kind) =>
        ['downstream', 'upstream'].map(
          (direction) =>
            `toxiproxy_proxy_${kind}_bytes_total{direction="${direction}",listener="${proxy.listen}",proxy="p",upstream="${proxy.upstream}"} ${counts.shift()}`,
        ),
      );
    peer.socket.write('a');
    await peer.read(1);
    const toxic = await add('bandwidth', { rate: 0 });
    peer.socket.end('bc');
    await eventually(counters).toEqual(counting(3, 3, 1, 3));
    expect(peer.text).toBe('a');
    await toxic.remove();
    expect([await peer.ended, peer.text]).toEqual(['closed', 'abc']);
    expect(await counters()).toEqual(counting(3, 3, 3, 3));
  });

  it('bandwidth lets a little through at a time, and the rest once it is removed', async () => {
    const { peer, add } = await proxied();
    const toxic = await add('bandwidth', { rate: 1 });
    peer.socket.write('x'.repeat(1_000_000));
    await peer.read(1);
    expect(peer.pieces[0].length).toBeLessThan(10_000);
    await toxic.remove();
    expect(await peer.read(1_000_000)).toHaveLength(1_000_000);
  });

  it('timeout drops data, and closes when its time is up or it is removed', async () => {
    const { peer, add, proxy } = await proxied();
    const toxic = await add('timeout', { timeout: 0 });
    peer.socket.write('a');
    await toxic.remove();
    expect([await peer.ended, peer.text]).toEqual(['closed', '']);
    await add('timeout', { timeout: 20 });
    expect(await (await dial(portOf(proxy))).ended).toBe('closed');
  });

  it('reset_peer waits for data, and sends a true RST', async () => {
    const { peer, add } = await proxied();
    await add('reset_peer', { timeout: 0 });
    peer.socket.write('a');
    expect([await peer.ended, peer.text]).toEqual(['ECONNRESET', '']);
  });

  it('limit_data closes at exactly so many bytes, after the other toxics', async () => {
    const { peer, add } = await proxied();
    await add('limit_data', { bytes: 5 });
    await add('latency', { latency: 10 });
    peer.socket.write('abc');
    await peer.read(3);
    peer.socket.write('defg');
    expect([await peer.ended, peer.text]).toEqual(['closed', 'abcde']);
  });

  it('slicer halves until the pieces are small enough', async () => {
    const { peer, add } = await proxied();
    const toxic = await add('slicer', { average_size: 30, delay: HOUR * 1000 });
    peer.socket.write('x'.repeat(100));
    expect(await peer.read(1)).toHaveLength(25);
    await toxic.remove();
    expect(await peer.read(100)).toHaveLength(100);
  });

  it('slow_close delays only the FIN', async () => {
    const { peer, add } = await proxied();
    const toxic = await add('slow_close', { delay: HOUR });
    peer.socket.end('a');
    expect([await peer.read(1), peer.socket.readableEnded]).toEqual(['a', false]);
    await toxic.remove();
    expect(await peer.ended).toBe('closed');
  });

  it('changes nothing at toxicity 0, or as noop, and half-close works', async () => {
    const { peer, add } = await proxied(
      serve((socket) => socket.resume().on('end', () => socket.end('bye'))),
    );
    await add('noop', {});
    await (await add('timeout', { timeout: 1 }, { toxicity: 0 })).remove();
    await add('reset_peer', {}, { toxicity: 0, stream: 'upstream' });
    peer.socket.end('a');
    expect([await peer.ended, peer.text]).toEqual(['closed', 'bye']);
  });

  it('is rolled for each connection', async () => {
    const { proxy, add } = await proxied();
    await add('limit_data', { bytes: 1 }, { toxicity: 0.5, stream: 'downstream' });
    const texts = [];
    for (let i = 0; i < 20; i++) {
      const peer = await dial(portOf(proxy));
      peer.socket.end('ab');
      texts.push(await peer.ended.then(() => peer.text));
    }
    expect(new Set(texts)).toEqual(new Set(['a', 'ab']));
  });
});

describe("Toxiproxy's API", () => {
  it('disables a proxy with a FIN and then refusals, and a reset brings it back with no toxics', async () => {
    const { client, proxy, peer, add, api } = await proxied();
    await add('latency', { latency: HOUR });
    await proxy.update({ enabled: false, listen: proxy.listen, upstream: proxy.upstream });
    expect(await peer.ended).toBe('closed');
    expect(await once(net.connect(portOf(proxy), host), 'error')).toMatchObject([
      { code: 'ECONNREFUSED' },
    ]);
    await client.reset();
    expect(await api('GET', '/proxies')).toEqual([
      200,
      { p: { ...proxy.toJson(), enabled: true, toxics: [] } },
    ]);
    await proxy.remove();
    expect(await client.getAll()).toEqual({});
  });

  it('populates, and leaves a proxy that has not changed as it is', async () => {
    const { client, proxy, add, api } = await proxied();
    await add('noop', {});
    const other = { name: 'q', listen: 'localhost:0', upstream: proxy.upstream };
    const { p, q } = await client.populate([
      { ...proxy.toJson(), listen: `localhost:${portOf(proxy)}`, enabled: false },
      other,
    ]);
    expect([p.enabled, q.listen]).toEqual([true, expect.stringMatching(/^127.0.0.1:[1-9]/)]);
    expect(await api('GET', '/proxies/p/toxics')).toEqual([
      200,
      [
        {
          attributes: {},
          name: 'noop_downstream',
          type: 'noop',
          stream: 'downstream',
          toxicity: 1,
        },
      ],
    ]);
    await client.populate([{ ...proxy.toJson(), upstream: `${host}:1` }]);
    expect(await api('GET', '/proxies/p/toxics')).toEqual([200, []]);
  });

  it('reads keys in any case, and answers mistakes as Toxiproxy does', async () => {
    const { api, proxy } = await proxied();
    const toxic = { Type: 'latency', ATTRIBUTES: { Latency: 1, colour: 'red' }, name: null };
    expect(await api('POST', '/proxies/p/toxics', toxic)).toMatchObject([
      200,
      { name: 'latency_downstream', attributes: { latency: 1, jitter: 0 } },
    ]);
    for (const [method, path, body, status, error] of [
      ['GET', '/proxies/x', undefined, 404, 'proxy not found'],
      ['DELETE', '/proxies/p/toxics/x', undefined, 404, 'toxic not found'],
      ['POST', '/proxies', proxy.toJson(), 409, 'proxy already exists'],
      ['POST', '/proxies/p/toxics', toxic, 409, 'toxic already exists'],
      ['POST', '/proxies', { name: 'x' }, 400, 'missing required field: upstream'],
      ['POST', '/populate', [{ upstream: 'a:1' }], 400, 'missing required field: name at proxy 1'],
      ['POST', '/proxies/p/toxics', { type: 'constructor' }, 400, 'invalid toxic type'],
      ['POST', '/proxies/p/toxics', { type: 'noop', stream: 'up' }, 400, 'stream was invalid'],
      [
        'PATCH',
        '/proxies/p/toxics/latency_downstream',
        { attributes: { latency: '1' } },
        400,
        'bad request body: latency',
      ],
      ['PATCH', '/proxies/p', '{', 400, 'bad request body: '],
      ['POST', '/proxies', { ...proxy.toJson(), name: 'x' }, 500, 'address already in use'],
      ['PUT', '/proxies', undefined, 405, 'use GET or POST'],
    ])
      expect(await api(method, path, body)).toEqual([
        status,
        { status, error: expect.stringContaining(error) },
      ]);
  });

  it('refuses browsers and foreign hosts', async () => {
    const { api, command } = await toxiproxy('--allow-host', 'toxiproxy');
    const statusWith = async (headers) => (await api('GET', '/version', undefined, headers))[0];
    const headers = [
      { 'user-agent': 'Mozilla/5.0' },
      { origin: 'http://evil.test' },
      { host: 'evil.test' },
      { host: 'toxiproxy:8474' },
      {},
    ];
    expect(await Promise.all(headers.map(statusWith))).toEqual([403, 403, 403, 200, 200]);
    expect(command.output.stderr).not.toContain('warning');
  });

  it('starts from a config file, and names what is wrong with one', async () => {
    const { write } = scratch();
    const config = [
      { name: 'echo', listen: `${host}:0`, upstream: `${host}:${(await echo()).port}` },
    ];
    const { client } = await toxiproxy(
      '--config',
      write('good.json', Buffer.from(`\ufeff${JSON.stringify(config)}`, 'utf16le')),
    );
    const peer = await dial(portOf(await client.get('echo')));
    peer.socket.write('a');
    expect(await peer.read(1)).toBe('a');
    expect(
      await mishap(['toxiproxy', '--port', '0', '--config', write('bad.json', '[{"name":"a"}]')])
        .done,
    ).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(
        /bad.json: missing required field: upstream at proxy 1\. It must be JSON like/,
      ),
    });
  });
});

it('gives each reply an id, and keeps a name from breaking out of its label', async () => {
  const { client, url } = await toxiproxy();
  const upstream = `${host}:${(await echo()).port}`;
  const proxy = await client.createProxy({ name: 'a"\\\nb', listen: `${host}:0`, upstream });
  const peer = await dial(portOf(proxy));
  peer.socket.write('a');
  await peer.read(1);
  const replies = await Promise.all(['/metrics', '/proxies/none'].map((path) => fetch(url + path)));
  const [one, other] = replies.map(({ headers }) => headers.get('x-toxiproxy-request-id'));
  expect([one, other]).toEqual(Array(2).fill(expect.stringMatching(/^[\da-v]{20}$/)));
  expect(one).not.toBe(other);
  expect(await replies[0].text()).toContain(String.raw`,proxy="a\"\\\nb",`);
});
