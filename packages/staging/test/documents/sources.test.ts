import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { patchHttp } from '@mishap/node';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { loadScenario } from '../../src/config.ts';

const document = (...names) =>
  `rules:\n${names.map((name) => `  - { name: ${name}, match: /${name}, effects: [{ status: 503 }] }\n`).join('')}`;
const names = (chaos) =>
  chaos
    .stats()
    .map(({ name }) => name)
    .join();
const injects = (chaos, path) =>
  chaos.intercept({ method: 'GET', url: `https://a.test${path}` })?.reply !== undefined;
const eventually = (read) => expect.poll(read, { timeout: 10_000, interval: 10 });

let folder;
let said;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'mishap-'));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  said = () => warn.mock.calls.join('\n');
});
afterEach(() => {
  fs.rmSync(folder, { recursive: true });
  vi.useRealTimers();
});

function write(name, text) {
  fs.writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe('a file', () => {
  it('is followed through a write and a rename, and unchanged rules keep their counts', async () => {
    const file = write('chaos.yaml', document('a'));
    await using chaos = await loadScenario(file, { watch: true });
    injects(chaos, '/a');
    write('chaos.yaml', document('b', 'a'));
    await eventually(() => names(chaos)).toBe('b,a');
    fs.renameSync(
      write('draft', document('a', 'c').replace('name: a', 'enabled: no, name: a')),
      file,
    );
    await eventually(() => names(chaos)).toBe('a,c');
    expect([chaos.stats()[0].injected, injects(chaos, '/a')]).toEqual([1, false]);
  });

  it("is followed through a ConfigMap's symlink swap", async () => {
    function publish(version, text) {
      fs.mkdirSync(join(folder, version));
      write(`${version}/chaos.yaml`, text);
      fs.symlinkSync(version, join(folder, '..data_tmp'));
      fs.renameSync(join(folder, '..data_tmp'), join(folder, '..data'));
    }
    publish('..1', document('a'));
    fs.symlinkSync('..data/chaos.yaml', join(folder, 'chaos.yaml'));
    await using chaos = await loadScenario(join(folder, 'chaos.yaml'), { watch: true });
    for (const name of ['b', 'c']) {
      publish(`..${name}`, document(name));
      await eventually(() => names(chaos)).toBe(name);
    }
  });

  it('keeps the last good rules while it is broken, empty or gone, and says why', async () => {
    const file = write('chaos.yaml', document('a'));
    await using chaos = await loadScenario(file, { watch: true });
    for (const [change, reason] of [
      [() => write('chaos.yaml', 'rules: [{ mach: /a }]'), 'chaos.yaml:1:11: "mach" is unknown'],
      [() => write('chaos.yaml', ''), 'the document is empty'],
      [() => fs.rmSync(file), 'ENOENT'],
    ]) {
      change();
      await eventually(said).toContain(reason);
      expect(injects(chaos, '/a')).toBe(true);
    }
    write('chaos.yaml', document('b'));
    await eventually(() => names(chaos)).toBe('b');
  });

  it('that says enabled: false stops the faults, even if the rest cannot be read', async () => {
    await using chaos = await loadScenario(write('chaos.yaml', document('a')), { watch: true });
    write('chaos.yaml', 'enabled: false\nrules: [{ match: /a, effects: [fromANewerRelease] }]');
    await eventually(said).toContain('keeping the last good rules');
    expect([names(chaos), chaos.enabled]).toEqual(['a', false]);
    write('chaos.yaml', document('a'));
    await eventually(() => chaos.enabled).toBe(true);
  });

  it('that cannot be read for a whole lease could not stop the faults, so they stop', async () => {
    const file = write('chaos.yaml', document('a'));
    await using chaos = await loadScenario(file, { watch: true, lease: 200 });
    fs.rmSync(file);
    await eventually(() => chaos.enabled).toBe(false);
    write('chaos.yaml', document('a'));
    await eventually(() => chaos.enabled).toBe(true);
  });

  it('that is missing or broken at the start is an error', async () => {
    await expect(loadScenario(join(folder, 'none.yaml'))).rejects.toThrow(
      'Cannot read the scenario file',
    );
    await expect(loadScenario(write('bad.yaml', 'rules: 1'))).rejects.toThrow(
      'bad.yaml:1:8: expected a list',
    );
  });

  it('does not undo the kill switch, and may bring a new seed', async () => {
    await using chaos = await loadScenario(write('chaos.yaml', `seed: 1\n${document('a')}`), {
      watch: true,
    });
    chaos.enabled = false;
    write('chaos.yaml', `seed: 2\n${document('b')}`);
    await eventually(() => chaos.seed).toBe(2);
    expect(injects(chaos, '/b')).toBe(false);
  });
});

it('MISHAP_SCENARIO holds a source or a document', async () => {
  expect(names(await loadScenario())).toBe('');
  for (const value of [
    write('chaos.yaml', document('a')),
    document('a'),
    '{"rules":[{"name":"a","match":"/a/**","effects":["hang"]}]}',
  ]) {
    vi.stubEnv('MISHAP_SCENARIO', value);
    expect(names(await loadScenario())).toBe('a');
  }
});

it('a document stops at its expiry', async () => {
  vi.useFakeTimers({ now: new Date('2030-01-01T11:00:00Z') });
  const chaos = await loadScenario(`expires: 2030-01-01T14:00:00+02:00\n${document('a')}`);
  vi.advanceTimersByTime(3_599_999);
  expect(injects(chaos, '/a')).toBe(true);
  vi.advanceTimersByTime(1);
  chaos.enabled = true;
  expect([chaos.enabled, injects(chaos, '/a')]).toEqual([false, false]);
});

describe('an HTTP source', () => {
  async function serve(state) {
    const server = http.createServer((req, res) => {
      state.seen = req.headers;
      if (state.status === 'silent') return;
      if (req.url === '/moved') return res.writeHead(302, { location: '/chaos.yaml' }).end();
      if (state.handle) return state.handle(req, res);
      const etag = `"${Buffer.from(state.text ?? '').toString('base64')}"`;
      res
        .writeHead(state.status ?? (req.headers['if-none-match'] === etag ? 304 : 200), { etag })
        .end(state.text);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const host = `127.0.0.1:${server.address().port}`;
    return { host, [Symbol.dispose]: () => server.close().closeAllConnections() };
  }
  const options = { watch: true, lease: 1500 };

  it('means no rules until it has a document, and is polled through a redirect', async () => {
    const state = { status: 404 };
    using site = await serve(state);
    await using chaos = await loadScenario(`http://${site.host}/moved`, options);
    expect([names(chaos), said()]).toEqual(['', '']);
    Object.assign(state, { status: undefined, text: document('a') });
    await eventually(() => injects(chaos, '/a')).toBe(true);
    await eventually(() => state.seen['if-none-match']).toBeDefined();
    expect(names(chaos)).toBe('a');
  });

  it.for([500, 'silent'])(
    'stops all injection when its lease runs out (%s), until it is back',
    async (status) => {
      const state = { text: document('a') };
      using site = await serve(state);
      await using chaos = await loadScenario(
        `http://ada:SECRET@${site.host}/chaos.yaml?token=SECRET`,
        options,
      );
      expect([injects(chaos, '/a'), state.seen.authorization]).toEqual([
        true,
        `Basic ${btoa('ada:SECRET')}`,
      ]);
      state.status = status;
      await eventually(() => injects(chaos, '/a')).toBe(false);
      state.status = undefined;
      await eventually(() => injects(chaos, '/a')).toBe(true);
      expect(said()).toContain('out of reach');
      expect(said()).not.toContain('SECRET');
    },
  );

  it('is read anew when a redirect leads elsewhere, with its credentials and whatever the ETag', async () => {
    const state = { name: 'a' };
    state.handle = ({ url, headers }, res) => {
      if (!headers.authorization) res.writeHead(401).end();
      else if (url === '/current')
        res.writeHead(302, { location: `http://${headers.host}/${state.name}` }).end();
      else
        res
          .writeHead(headers['if-none-match'] ? 304 : 200, { etag: '"1"' })
          .end(document(url.slice(1)));
    };
    using site = await serve(state);
    await using chaos = await loadScenario(`http://ada:secret@${site.host}/current`, options);
    expect(names(chaos)).toBe('a');
    state.name = 'b';
    await eventually(() => names(chaos)).toBe('b');
  });

  it('gives no credentials to another origin', async () => {
    const other = { text: document('a') };
    using elsewhere = await serve(other);
    using site = await serve({
      handle: (_, res) => res.writeHead(302, { location: `http://${elsewhere.host}/` }).end(),
    });
    await using chaos = await loadScenario(`http://ada:secret@${site.host}/`, options);
    expect([names(chaos), other.seen.authorization]).toEqual(['a', undefined]);
  });

  it.for([
    [document('a'), 'a', ''],
    [' '.repeat(50e6), '', 'over 1 MiB'],
  ])('may be gzipped (%#)', async ([text, rules, warning]) => {
    const body = gzipSync(text);
    using site = await serve({
      handle: (_, res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end(body),
    });
    await using chaos = await loadScenario(`http://${site.host}/`, options);
    expect([names(chaos), said()]).toEqual([rules, expect.stringContaining(warning)]);
  });

  it('that loses its lease resets the calls that hang', async () => {
    const state = { text: 'rules: [{ match: /a, effects: [hang] }]' };
    using site = await serve(state);
    await using chaos = await loadScenario(`http://${site.host}/`, options);
    const { reply } = chaos.intercept({ method: 'GET', url: 'https://a.test/a' });
    state.status = 500;
    await expect(reply).rejects.toThrow('reset');
  });

  it('is never struck by a scenario that patches node:http', async () => {
    using site = await serve({ text: document('a') });
    using _ = patchHttp(await loadScenario('rules: [{ match: /**, effects: [crash] }]'));
    await using chaos = await loadScenario(`http://${site.host}/chaos.yaml`, options);
    expect([names(chaos), said()]).toEqual(['a', '']);
  });

  it('that is down does not stop the start', async () => {
    const site = await serve({});
    site[Symbol.dispose]();
    await using chaos = await loadScenario(`http://${site.host}/chaos.yaml`, options);
    expect([names(chaos), said()]).toEqual(['', expect.stringContaining('ECONNREFUSED')]);
  });
});

it.for([
  'htp://ada:SECRET@a.test/c?token=SECRET',
  'http:/a.test/c?token=SECRET',
  'a.test/c?token=SECRET',
])('an error for %s shows no secret', async (source) => {
  const { message } = await loadScenario(source).catch((error) => error);
  expect([message.includes('a.test/c'), message.includes('SECRET')]).toEqual([true, false]);
});
