import { readFileSync } from 'node:fs';
import http from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse, stringify } from 'yaml';
import { listen } from '../../../../tests/support/listen.ts';
import { mishap, scratch } from '../../../../tests/support/processes.ts';

const EXPORTED = `apiVersion: serving.knative.dev/v1
kind: Service
metadata:
  annotations:
    run.googleapis.com/ingress: all
  name: shop # the front
  unheardOf: 0755
spec:
  template:
    metadata:
      annotations:
        autoscaling.knative.dev/maxScale: '100'
        run.googleapis.com/container-dependencies: '{"web": ["sql"]}'
      name: shop-00007-abc
    spec:
      containers:
      - image: example.test/sql:1
        name: sql
      - env:
        - name: FLAG
          value: 'yes'
        image: example.test/shop:1
        livenessProbe:
          httpGet:
            path: /health
        name: web
        ports:
        # gRPC
        - containerPort: 9000
          name: h2c
        resources:
          limits:
            cpu: 1000m
  traffic:
  - latestRevision: true
    percent: 100
`;
const LEAST =
  'kind: Service\nmetadata:\n  name: shop\nspec:\n  template:\n    spec:\n      containers:\n        - image: example.test/shop:1\n';
const SCENARIO = 'rules: [{ match: /down, effects: { status: 503 } }]';

function run(command, text, ...more) {
  const { write } = scratch();
  const flags =
    command === 'inject'
      ? ['--image', 'example.test/mishap:1', '--scenario', write('a.yaml', SCENARIO)]
      : [];
  return mishap([command, 'cloud-run', write('service.yaml', text), ...flags, ...more]).done;
}
const injected = async (...args) => (await run('inject', ...args)).stdout;
const rolledBack = async (text) => (await run('rollback', text)).stdout;
const containersIn = (text) => parse(text).spec.template.spec.containers;

describe('mishap inject cloud-run', () => {
  it('gives the port to the proxy, and leaves the app where it was', async () => {
    const { metadata, spec } = parse(await injected(EXPORTED, '--for', '10m')).spec.template;
    const [sql, web, proxy] = spec.containers;
    expect(metadata).toEqual({
      annotations: {
        'autoscaling.knative.dev/maxScale': '100',
        'run.googleapis.com/container-dependencies': '{"web":["sql"],"mishap":["web"]}',
      },
    });
    expect([sql, web.ports]).toEqual([containersIn(EXPORTED)[0], undefined]);
    expect(web).toMatchObject({
      env: [{ value: 'yes' }, { name: 'PORT', value: '9000' }],
      livenessProbe: { httpGet: { port: 9000 } },
      startupProbe: { tcpSocket: { port: 9000 } },
    });
    expect(proxy).toMatchObject({
      image: 'example.test/mishap:1',
      ports: [{ name: 'h2c', containerPort: 18_080 }],
    });
    expect(proxy.args).toContain('h2c://127.0.0.1:9000');
    expect(parse(proxy.env[0].value)).toMatchObject({
      expires: expect.any(String),
      rules: [{ match: '/down' }],
    });
  });

  it('writes a command that injects, and passes the rest on', async () => {
    const app = await listen(http.createServer((req, res) => res.end(req.headers.host)));
    onTestFinished(app.close);
    const [, proxy] = containersIn(
      await injected(`${LEAST}          ports: [{ containerPort: ${new URL(app.url).port} }]\n`),
    );
    const env = { NODE_ENV: 'production', [proxy.env[0].name]: proxy.env[0].value };
    const [, url] = await mishap([...proxy.args, '--host', '127.0.0.1', '--port', '0'], {
      env,
    }).printed(/listening on (\S+)/);
    expect([(await fetch(`${url}/down`)).status, await (await fetch(url)).text()]).toEqual([
      503,
      new URL(url).host,
    ]);
  });

  it.for(['enabled: false', 'expires: 2020-01-01T00:00:00Z'])('warns of %s', async (line) => {
    const file = scratch().write('off.yaml', `${line}\n${SCENARIO}`);
    expect((await run('inject', LEAST, '-s', file)).stderr).toContain('will inject nothing');
  });

  it('warns if the new revision would get no traffic', async () => {
    const { stderr } = await run(
      'inject',
      EXPORTED.replace('latestRevision: true', 'revisionName: shop-00007-abc'),
    );
    expect(stderr).toContain('the traffic is pinned');
  });

  it.for([
    ['a job', LEAST.replace('Service', 'Job'), 'no Cloud Run service: its kind is "Job"'],
    ['no containers', 'kind: Service\n', 'it has no spec.template.spec.containers'],
    ['an alias', `${LEAST}          env: &both []\n          args: *both\n`, 'has the alias *both'],
    [
      'an annotation for a container with no name',
      LEAST.replace(
        '  name:',
        `  annotations: { run.googleapis.com/sources: '{"":"x"}' }\n  name:`,
      ),
      'in place of "" in run.googleapis.com/sources',
    ],
    ['two documents', `${LEAST}---\n${LEAST}`, 'is not one YAML document'],
    ['a service that has the proxy', `${LEAST}        - name: mishap\n`, 'has the proxy already'],
  ])('refuses %s, and prints nothing', async ([, text, message]) => {
    expect(await run('inject', text)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('mishap rollback cloud-run', () => {
  it.for([
    ['an export', EXPORTED],
    ['the least there can be', LEAST],
    ['JSON', `${JSON.stringify(parse(EXPORTED), null, 2)}\n`],
  ])('gives %s back to the byte, and again changes nothing', async ([, text]) => {
    const back = await rolledBack(await injected(text));
    expect([back, await rolledBack(back)]).toEqual([text, text]);
  });

  it('keeps what has been changed since, in a file that was exported anew', async () => {
    function change(service) {
      const [app] = service.spec.template.spec.containers;
      app.image = 'example.test/shop:2';
      app.env = [...(app.env ?? []), { name: 'NEW', value: 'too' }];
      service.metadata.annotations = { ...service.metadata.annotations, theirs: 'kept' };
      return service;
    }
    const exported = stringify(change(parse(await injected(LEAST))), { sortMapEntries: true });
    expect(parse(await rolledBack(exported))).toEqual(change(parse(LEAST)));
  });

  it("leaves the old revision's name off a template that has changed", async () => {
    const back = await rolledBack((await injected(EXPORTED)).replace('shop:1', 'shop:2'));
    expect(back).toBe(EXPORTED.replace('shop:1', 'shop:2').replace(/ +name: shop-00007.*\n/, ''));
  });

  it('reads an annotation of version 1', async () => {
    expect(
      await rolledBack(
        readFileSync(
          new URL('../../../../tests/repository/fixtures/cloud-run-v1.yaml', import.meta.url),
        ),
      ),
    ).toBe(LEAST);
  });
});
