import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../support/bundle.ts';
import { TESTS } from '../../support/processes.ts';
import { casesFor, SLOW } from '../process/cases.ts';

const LIBRARIES = ['@opentelemetry/*', 'agentkeepalive'];

/**
 * What the rest of a process sees, under `node`: once with real failures and no Mishap, and once with
 * injected ones. `traced` names the clients whose spans are compared.
 */
export function processSuite(node, origin, traced) {
  let real;
  let injected;
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'mishap-'));
    const [probe, certificate] = ['probe.cjs', 'ca.pem'].map((name) => join(folder, name));
    const entry = new URL('../process/probe.ts', import.meta.url);
    writeFileSync(
      probe,
      // The patch of undici is built only into the command, so this takes the sources.
      await bundle(entry, {
        platform: 'node',
        format: 'cjs',
        external: LIBRARIES,
        conditions: ['@mishap/source'],
      }),
    );
    writeFileSync(certificate, origin.certificate);
    const env = { NODE_PATH: join(TESTS, 'node_modules'), NODE_EXTRA_CA_CERTS: certificate };
    const undici = traced.filter((name) => name.startsWith('undici'));
    const run = async (injecting) => {
      const settings = JSON.stringify({ urls: origin.urls, injecting, traced, undici });
      return JSON.parse((await promisify(execFile)(node, [probe, settings], { env })).stdout);
    };
    [real, injected] = await Promise.all([run(false), run(true)]);
    rmSync(folder, { recursive: true });
  }, 120_000);

  describe.for(['http', 'https'])('over %s', (scheme) => {
    it('a held call keeps its place in the pool, and the others queue behind it', () => {
      expect(real[scheme].queue[SLOW.name]).toEqual({
        steps: [['made', 4, 1], ...[0, 1, 2, 3, 4].map((n) => [`reply ${n}`, 4 - n, 1])],
        sockets: 1,
        idle: 1,
        reused: true,
      });
      expect(injected[scheme].queue).toEqual(real[scheme].queue);
    });

    it("the agent's and the request's timeouts end a hang and a stall", () => {
      const errors = Object.values(real[scheme].timeouts).flatMap(Object.values);
      expect(errors.map(({ message }) => message)).toEqual([
        ...Array(2).fill('Socket timeout'),
        ...Array(4).fill('timed out'),
      ]);
      expect(injected[scheme].timeouts).toEqual(real[scheme].timeouts);
    });

    it.for(casesFor(scheme).filter(({ request }) => !request))(
      'the socket shows $name alike',
      ({ name }) => {
        expect(real[scheme].surface[name].events).not.toEqual([]);
        expect(injected[scheme].surface[name]).toEqual(real[scheme].surface[name]);
      },
    );

    describe.for(traced)('OpenTelemetry, through %s,', (client) => {
      it.for(casesFor(scheme))('traces $name alike', ({ name }) => {
        expect(real[scheme].spans[client][name][0]).toMatchObject({ kind: 2, isChild: true });
        expect(injected[scheme].spans[client][name]).toEqual(real[scheme].spans[client][name]);
      });
    });
  });

  it('no span is made outside its call', () => {
    expect(injected.spanCount).toBe(real.spanCount);
  });
}
