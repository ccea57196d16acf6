// `npm run bench` runs every group. `npm run bench -- injected proxy` runs those named.
import { cpus } from 'node:os';
import { bundleSize } from './bundle-size.js';
import { commandGroups } from './command-groups.js';
import { CLIENTS } from './contenders/clients.js';
import { compare, measureOnce, startWorker } from './measure.js';
import { EFFECTS, timeStop } from './stop/time-stop.js';

const micros = (cost) => `${cost.toPrecision(cost < 1000 ? 3 : 4)} µs`;

function report(work, figure, target, met, detail = '') {
  console.log(
    `${work.padEnd(46)} ${figure.padStart(10)}  ${(met ? 'met' : 'MISSED').padEnd(6)}  ${target.padEnd(16)} ${detail}`.trimEnd(),
  );
}

/** The ways in which a comparison of `ours` with `theirs` is told. */
function rows({ cost, extra, ratio }) {
  const costs = (ours, theirs) => `${micros(cost(ours))} against ${micros(cost(theirs))}`;
  return {
    atMost: (work, ours, theirs, limit) =>
      report(
        work,
        `${ratio(ours, theirs).toFixed(2)}x`,
        `at most ${limit}x`,
        ratio(ours, theirs) <= limit,
        costs(ours, theirs),
      ),
    adds: (work, ours, theirs, limit) =>
      report(
        work,
        `${extra(ours, theirs).toFixed(1)} µs`,
        `at most ${limit} µs`,
        extra(ours, theirs) <= limit,
        costs(ours, theirs),
      ),
    faster: (work, ours, theirs, least) =>
      report(
        work,
        `${ratio(theirs, ours).toFixed(1)}x`,
        `at least ${least}x`,
        ratio(theirs, ours) >= least,
        costs(ours, theirs),
      ),
    share: (work, ours, theirs, least) =>
      report(
        work,
        `${(100 * ratio(theirs, ours)).toFixed(1)}%`,
        `at least ${least}%`,
        100 * ratio(theirs, ours) >= least,
        costs(ours, theirs),
      ),
  };
}

/** A client on a socket takes about two seconds to reach its speed. Before that, one times the compiler. */
const UNDER_LOAD = { rounds: 30, warmUp: 3000 };

const server = await startWorker(['origin', 'origin']);
const origin = await server.ask();
const words = process.argv.slice(2);
const named = Object.keys(CLIENTS).filter((name) => words.includes(name));
const adapters = named.length > 0 ? named : Object.keys(CLIENTS);

const GROUPS = {
  async unmatched() {
    const row = rows(
      await compare({
        url: ['unmatched', 'parseOnly'],
        ten: ['unmatched', 'mishap', { rules: 10 }],
        thousand: ['unmatched', 'mishap', { rules: 1000 }],
        unfired: ['unmatched', 'unfired'],
      }),
    );
    row.atMost('Unmatched fetch, cost against new URL', 'ten', 'url', 1);
    row.atMost('The same with 1,000 rules, against 10', 'thousand', 'ten', 1.5);
    row.atMost('Matched and not fired, cost against new URL', 'unfired', 'url', 1.4);
  },

  async injected() {
    const row = rows(
      await compare({
        bare: ['injected', 'bareResponse'],
        ours: ['injected', 'mishapFetch'],
        msw: ['injected', 'mswFetch'],
        nock: ['injected', 'nockFetch'],
      }),
    );
    row.atMost('Injected 503, fetch, cost against new Response', 'ours', 'bare', 4.5);
    for (const rival of ['msw', 'nock'])
      row.faster(`Injected 503, fetch, speed against ${rival}`, 'ours', rival, 100);
    for (const [client, rival, least] of [
      ['undici', 'MockAgent', 1],
      ['axios', 'nock', 1.5],
      ['got', 'nock', 1.5],
    ]) {
      const result = await compare({
        ours: ['injected', 'mishap', { client }],
        theirs: ['injected', 'rival', { client }],
        ...(client === 'undici' && { floor: ['injected', 'undiciFloor'] }),
      });
      rows(result).faster(
        `Injected 503, ${client}, speed against ${rival}`,
        'ours',
        'theirs',
        least,
      );
      if (client === 'undici')
        console.log(
          `  (a dispatcher that does no work reaches ${result.ratio('theirs', 'floor').toFixed(1)}x)`,
        );
    }
  },

  async loopback() {
    for (const name of adapters) {
      const contenders = Object.fromEntries(
        ['bare', 'unmatched', 'unfired'].map((mode) => [
          mode,
          ['loopback', 'client', { name, mode, origin }],
        ]),
      );
      const row = rows(await compare(contenders, UNDER_LOAD));
      row.share(`Throughput, ${name}, no rule matching`, 'unmatched', 'bare', 98);
      row.share(`Throughput, ${name}, matched and not fired`, 'unfired', 'bare', 95);
    }
  },

  async proxy() {
    const slice = async (proxy, ms) => server.ask({ port: await proxy.ask(), ms });
    const result = await compare(
      {
        ours: ['loopback', 'mishapProxy', { origin }],
        pipe: ['loopback', 'pipeProxy', { origin }],
      },
      { ...UNDER_LOAD, slice },
    );
    rows(result).share('Throughput, proxy, against a bare pipe proxy', 'ours', 'pipe', 90);
  },

  async served() {
    const slice = async (app, ms) => server.ask({ port: await app.ask(), ms });
    const apps = {
      watched: ['served', 'fastify', { isWatched: true }],
      bare: ['served', 'fastify', {}],
    };
    rows(await compare(apps, { ...UNDER_LOAD, slice })).share(
      'Throughput, Fastify, under an expectation',
      'watched',
      'bare',
      95,
    );
  },

  async http2() {
    const server = await startWorker(['http2', 'origin']);
    const origin = await server.ask();
    const modes = ['bare', 'unmatched', 'unfired'];
    const clients = Object.fromEntries(
      modes.map((mode) => [mode, ['http2', 'client', { mode, origin }]]),
    );
    const row = rows(await compare(clients, UNDER_LOAD));
    row.share('Throughput, node:http2, no rule matching', 'unmatched', 'bare', 98);
    row.share('Throughput, node:http2, matched and not fired', 'unfired', 'bare', 95);

    server.stop();

    for (const trailers of [false, true]) {
      const server = await startWorker(['http2', 'origin', { trailers }]);
      const origin = await server.ask();
      const slice = async (proxy, ms) => server.ask({ port: await proxy.ask(), ms });
      const proxies = {
        ours: ['http2', 'mishapProxy', { origin }],
        relay: ['http2', 'relay', { origin }],
      };
      const work = `Throughput, HTTP/2 proxy${trailers ? ', with trailers' : ''}`;
      // A relay has both halves of node:http2 to compile.
      rows(await compare(proxies, { ...UNDER_LOAD, warmUp: 6000, slice })).share(
        work,
        'ours',
        'relay',
        90,
      );
      server.stop();
    }
  },

  async net() {
    const { startPostgres, startRedis } = await import('../tests/support/databases.ts');
    for (const [name, start] of Object.entries({ redis: startRedis, postgres: startPostgres })) {
      const { port, stop } = await start();
      for (const callers of [8, 1]) {
        const clients = Object.fromEntries(
          ['bare', 'unnamed', 'unfired'].map((mode) => [
            mode,
            ['net', `${name}Client`, { mode, port, callers }],
          ]),
        );
        const row = rows(await compare(clients, { rounds: 15, warmUp: 6000, generations: 3 }));
        const work = `Added to a call, ${name}, ${callers} at once`;
        row.adds(`${work}, no rule`, 'unnamed', 'bare', 5);
        row.adds(`${work}, not fired`, 'unfired', 'bare', 20);
      }
      if (name === 'redis') {
        const mib = await measureOnce(['net', 'hugeValue', { port, size: 512e6 }]);
        report(
          'A 512 MB Redis value each way, most held',
          `${mib.toFixed(1)} MiB`,
          'under 64 MiB',
          mib < 64,
        );
      }
      await stop();
    }

    const echo = await startWorker(['net', 'echo']);
    const upstream = await echo.ask();
    const slice = async (proxy, ms) => echo.ask({ port: await proxy.ask(), ms });
    const proxies = {
      ours: ['net', 'mishapProxy', { upstream }],
      pipe: ['net', 'pipeRelay', { upstream }],
    };
    rows(await compare(proxies, { rounds: 15, warmUp: 1500, slice })).share(
      'Throughput, TCP proxy, against a bare pipe',
      'ours',
      'pipe',
      90,
    );
    echo.stop();
  },

  async memory() {
    const growth = (work, mib, limit, detail) =>
      report(work, `${mib.toFixed(1)} MiB`, `under ${limit} MiB`, mib < limit, detail);
    growth(
      'Heap growth over a million matched calls',
      await measureOnce(['soak', 'millionCalls']),
      5,
    );
    const http2Server = await startWorker(['http2', 'origin', { trailers: false }]);
    const origins = { 'node:http2': await http2Server.ask({}) };
    for (const name of [...adapters, 'node:http2'])
      for (const how of ['delayed', 'throttled']) {
        const settings = { name, how, origin: origins[name] ?? origin };
        growth(
          `100,000 calls ${how}, ${name}`,
          await measureOnce(['soak', 'slowedCalls', settings]),
          5,
        );
      }
    http2Server.stop();
    for (const name of [...adapters, 'proxy']) {
      const { resident, held } = await measureOnce(['soak', 'gibibyte', { name, origin }]);
      const bare = await measureOnce(['soak', 'gibibyte', { name, origin, bare: true }]);
      growth(`1 GiB throttled, ${name}, held after GC`, held, 64);
      growth(
        `1 GiB throttled, ${name}, resident`,
        resident,
        64,
        `${bare.resident.toFixed(0)} MiB with the scenario disabled`,
      );
    }
  },

  async aborts() {
    const calls = 10_000;
    for (const name of adapters) {
      const { settled, handles, listeners } = await measureOnce([
        'soak',
        'abortStorm',
        { name, origin, calls },
      ]);
      const clean = settled === calls && handles <= 0 && listeners === 0;
      report(
        `Delayed calls settled after abort, ${name}`,
        `${settled}`,
        `all ${calls}`,
        clean,
        `${Math.max(0, handles)} handles and ${listeners} listeners left`,
      );
    }
  },

  async stop() {
    const within = (work, ms, detail) =>
      report(work, `${ms.toFixed(0)} ms`, 'under 1000 ms', ms < 1000, detail);
    for (const effect of Object.keys(EFFECTS)) {
      const { ms, calls } = await timeStop({ origin, effect, source: 'redis', rules: 1 });
      within(`Stop through Redis, ${effect}`, ms, `${calls} calls under way`);
    }
    for (const source of ['redis', 'file']) {
      const { ms } = await timeStop({ origin, effect: 'hang', source, rules: 10_000 });
      within(`Stop through ${source === 'file' ? 'a file' : 'Redis'}, 10,000 rules`, ms);
    }
  },

  ...commandGroups(report),

  async bundle() {
    const bytes = await bundleSize();
    report(
      'Bundle, minified and gzipped',
      `${(bytes / 1000).toFixed(2)} KB`,
      'at most 14.9 KB',
      bytes <= 14_900,
    );
  },
};

const unknown = words.find((word) => !Object.hasOwn(GROUPS, word) && !named.includes(word));
const chosen = Object.keys(GROUPS).filter((group) => words.includes(group));
if (unknown) {
  console.error(
    `"${unknown}" is no group (${Object.keys(GROUPS).join(', ')}) and no adapter (${Object.keys(CLIENTS).join(', ')})`,
  );
  process.exitCode = 2;
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  for (const group of chosen.length > 0 ? chosen : Object.keys(GROUPS)) await GROUPS[group]();
}
server.stop();
