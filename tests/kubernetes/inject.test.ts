import { chmodSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { listen } from '../support/listen.ts';
import { mishap, scratch, start } from '../support/processes.ts';
import { freePort } from '../support/redis.ts';
import { kubectlPath, useCluster } from './cluster.ts';
import { deployIn, eventually, POD_IP, PROXY_IP, ROLE, SELECTOR } from './shop.ts';

const cluster = useCluster();
const deploy = (spec) => deployIn(cluster, spec);

/** Puts a script in the place of kubectl. */
function wrapKubectl(script) {
  const { folder, write } = scratch();
  chmodSync(write('kubectl', `#!/bin/sh\n${script}`), 0o755);
  return {
    folder,
    env: { PATH: `${folder}:${process.env.PATH}`, HERE: folder, KUBECTL: kubectlPath },
  };
}

describe('mishap inject kubernetes', () => {
  it('switches only once the proxy is ready, to a command that injects, and back at Ctrl-C', async () => {
    const { inject, setReady, state, before, list, core, apps, service } = await deploy();
    const { spec: original } = await service();
    const run = inject();
    await eventually(() => run.output.stderr).toContain('waiting for the proxy');
    expect(await state()).toEqual({ ...before, objects: 3 });
    await setReady(true);
    await eventually(() => run.output.stderr).toContain('injecting until');

    const [{ metadata, spec }] = await list(`${apps}/deployments`);
    const { selector } = await state();
    expect([Object.keys(selector), Object.values(selector).includes('shop')]).toEqual([
      ['app', 'track'],
      false,
    ]);
    expect(spec.template.metadata.labels).toMatchObject(selector);
    const [web, redis] = spec.template.spec.containers;
    expect([web.ports, redis.ports]).toMatchObject([[{ name: 'web' }], [{ containerPort: 379 }]]);
    expect(redis.args).toContain(`redis://${metadata.name}:6379`);
    expect(await cluster.api('GET', `${core}/services/${metadata.name}`)).toMatchObject({
      spec: { selector: SELECTOR, ports: original.ports },
    });

    // The container's own command, with loopback in place of the cluster's network and its volume.
    const pods = await listen(http.createServer((_, res) => res.end('from the pods')));
    onTestFinished(pods.close);
    const { data } = await cluster.api(
      'GET',
      `${core}/configmaps/${spec.template.spec.volumes[0].configMap.name}`,
    );
    const [[name, text]] = Object.entries(data);
    const local = {
      [`http://${metadata.name}:80`]: pods.url,
      [`${web.volumeMounts[0].mountPath}/${name}`]: scratch().write(name, text),
      '0.0.0.0': '127.0.0.1',
      [web.ports[0].containerPort]: '0',
    };
    expect(web.args).toEqual(expect.arrayContaining(Object.keys(local)));
    const [, url] = await mishap(web.args.map((arg) => local[arg] ?? arg)).printed(
      /listening on (\S+)/,
    );
    expect([(await fetch(`${url}/down`)).status, await (await fetch(url)).text()]).toEqual([
      503,
      'from the pods',
    ]);
    expect(parse(text).expires).toBeDefined();

    const [program, ...probe] = web.startupProbe.exec.command;
    expect([program, ...probe.splice(-2)]).toEqual(['node', metadata.name, '80']);
    const reaches = async (port) =>
      (await start(process.execPath, [...probe, '127.0.0.1', `${port}`]).done).code === 0;
    expect([await reaches(new URL(pods.url).port), await reaches(await freePort())]).toEqual([
      true,
      false,
    ]);

    run.child.kill('SIGINT');
    expect([(await run.done).code, await state(), (await service()).spec]).toEqual([
      0,
      before,
      original,
    ]);
  });

  it('moves the endpoints to the proxy, leads it to the pods, and leaves no pod behind', async () => {
    const { addPod, endpoints, injecting, proxies, list, apps } = await deploy();
    const real = [`${POD_IP}:3000`, `${POD_IP}:379`];
    await addPod();
    await eventually(() => endpoints('shop')).toEqual(real);

    const run = await injecting();
    const [{ metadata, spec }] = await list(`${apps}/deployments`);
    const listening = spec.template.spec.containers.map(
      ({ args }) => `${PROXY_IP}:${args[args.indexOf('--port') + 1]}`,
    );
    await eventually(() => endpoints('shop')).toEqual(listening.sort());
    await eventually(() => endpoints(metadata.name)).toEqual(real);

    run.child.kill('SIGINT');
    await run.done;
    await eventually(() => endpoints('shop')).toEqual(real);
    await eventually(proxies).toEqual([]);
  });

  it('becomes the endpoint of a Service from "kubectl expose pod", and gives its hash back', async () => {
    const selector = { app: 'shop', 'pod-template-hash': '5d9c7b8f6' };
    const { addPod, endpoints, injecting, state, before } = await deploy({ selector });
    await addPod(selector);
    const run = await injecting();
    expect(await endpoints('shop')).toEqual([`${PROXY_IP}:18081`, `${PROXY_IP}:379`]);
    run.child.kill('SIGINT');
    expect([(await run.done).code, await state()]).toEqual([0, before]);
    await eventually(() => endpoints('shop')).toEqual([`${POD_IP}:3000`, `${POD_IP}:379`]);
  });

  it.for(['before the switch', 'while it injects'])(
    'rolls back by itself if the Service is left with no endpoint %s',
    async (when) => {
      const { addPod, endpoints, inject, setReady, proxies, core, state, before } = await deploy();
      await addPod();
      const run = inject();
      await eventually(proxies).toHaveLength(1);
      if (when === 'while it injects') {
        await setReady(true);
        await eventually(() => run.output.stderr).toContain('injecting until');
      }
      // As a mutating webhook might.
      const [{ metadata }] = await proxies();
      await cluster.api('PATCH', `${core}/pods/${metadata.name}`, {
        metadata: { labels: { track: 'rewritten' } },
      });
      if (when === 'before the switch') await setReady(true);
      const { code, stderr } = await run.done;
      expect([code, stderr.includes('injecting until'), await state()]).toEqual([
        1,
        when === 'while it injects',
        before,
      ]);
      expect(stderr).toContain('shop had no ready endpoint');
      await eventually(() => endpoints('shop')).toEqual([`${POD_IP}:3000`, `${POD_IP}:379`]);
    },
  );

  it('listens on IPv6 for a Service that has it', async () => {
    const families = { ipFamilyPolicy: 'RequireDualStack', ipFamilies: ['IPv6', 'IPv4'] };
    const { run } = await deploy(families);
    const { stdout } = await run('inject', ['--dry-run']).done;
    const [inner, , { spec }] = parseAllDocuments(stdout).map((each) => each.toJS());
    expect(inner.spec).toMatchObject(families);
    expect(spec.template.spec.containers[0].args.join(' ')).toContain('--host :: ');
  });

  it("refuses pods that a NetworkPolicy guards, until one guards the proxy's too", async () => {
    const { run, namespace } = await deploy();
    const guard = (name, matchLabels) =>
      cluster.api('POST', `/apis/networking.k8s.io/v1/namespaces/${namespace}/networkpolicies`, {
        metadata: { name },
        spec: { podSelector: { matchLabels }, ingress: [{ from: [{ podSelector: {} }] }] },
      });
    const plan = () => run('inject', ['--dry-run']).done;
    await guard('everybody', {});
    await guard('another-app', { app: 'till' });
    expect((await plan()).code).toBe(0);
    await guard('front', { app: 'shop' });
    expect(await plan()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/NetworkPolicy front .*mishap\/service=shop/),
    });
    await guard('proxy', { 'mishap/service': 'shop' });
    expect((await plan()).code).toBe(0);
  });

  it('rolls back when its time is up', async () => {
    const { injecting, state, before } = await deploy();
    expect([(await (await injecting('--for', '1s')).done).code, await state()]).toEqual([
      0,
      before,
    ]);
  });

  it('rolls back a proxy that never is ready, and one that fails later', async () => {
    const { inject, injecting, setReady, proxies, state, before } = await deploy();
    expect(await inject('--timeout', '1s').done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('was not ready within 1 s'),
    });
    expect(await state()).toEqual(before);
    await eventually(proxies).toEqual([]);
    const run = await injecting();
    await setReady(false);
    expect(await run.done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('stopped being ready'),
    });
    expect(await state()).toEqual(before);
  });

  it('shows the context and the plan, and changes nothing without a yes', async () => {
    const { run, state, before, namespace } = await deploy();
    for (const answer of ['', 'n\n']) {
      const asking = run('inject', []);
      asking.child.stdin.end(answer);
      expect(await asking.done).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(`Context +test \\(https://127.*\\n.*shop in ${namespace}`),
      });
    }
    const { code, stdout } = await run('inject', ['--dry-run']).done;
    expect([code, parseAllDocuments(stdout).map((each) => each.get('kind'))]).toEqual([
      0,
      ['Service', 'ConfigMap', 'Deployment'],
    ]);
    expect(await state()).toEqual(before);

    const agreed = run('inject', ['--timeout', '1s']);
    agreed.child.stdin.end('y\n');
    expect((await agreed.done).stderr).toContain('waiting for the proxy');
  });

  it.for([
    ['has no selector', { selector: undefined }],
    ['is an ExternalName', { type: 'ExternalName', externalName: 'shop.test' }],
    ['is headless', { clusterIP: 'None' }],
    ['has the UDP port 53', { ports: [{ port: 53, protocol: 'UDP' }] }],
    ['selects by pod-template-hash alone', { selector: { 'pod-template-hash': '5d9c7b8f6' } }],
    ['has internalTrafficPolicy: Local', { internalTrafficPolicy: 'Local' }],
    ['has externalTrafficPolicy: Local', { type: 'NodePort', externalTrafficPolicy: 'Local' }],
    ['has sessionAffinity: ClientIP', { sessionAffinity: 'ClientIP' }],
  ])('refuses a Service that %s', async ([message, spec]) => {
    const { inject, state, before } = await deploy(spec);
    expect([await inject().done, await state()]).toMatchObject([
      { code: 1, stderr: expect.stringContaining(message) },
      before,
    ]);
  });

  it('takes a port for HTTP only if nothing hints at TLS', async () => {
    const ports = Object.entries({
      web: 80,
      'web-tls': 81,
      api: 6443,
      'metrics-https': 82,
      grpc: 83,
    });
    const { run } = await deploy({ ports: ports.map(([name, port]) => ({ name, port })) });
    const { stderr } = await run('inject', ['--dry-run']).done;
    expect(stderr.match(/(?<=Port +\d+ as )\w+/g)).toEqual(['http', 'tcp', 'tcp', 'tcp', 'h2c']);
  });

  it('rolls back once the API server can be reached again', async () => {
    const { run, setReady, state, before } = await deploy();
    const { folder, env } = wrapKubectl(`
      if [ -e "$HERE/down" ]; then echo >> "$HERE/down"; exit 1; fi
      exec "$KUBECTL" "$@"`);
    const running = run('inject', ['--yes'], env);
    await setReady(true);
    await eventually(() => running.output.stderr).toContain('injecting until');
    const down = join(folder, 'down');
    writeFileSync(down, '');
    await eventually(() => statSync(down).size).toBeGreaterThan(6);
    rmSync(down);
    expect([(await running.done).code, await state()]).toEqual([1, before]);
  });

  it("keeps kubectl out of the terminal's process group once it changes things", async () => {
    const { run } = await deploy();
    const { folder, env } = wrapKubectl(`
      [ "$1" != delete ] || echo $$ $(ps -o pgid= -p $$) > "$HERE/group"
      exec "$KUBECTL" "$@"`);
    await run('inject', ['--yes', '--timeout', '1s'], env).done;
    expect(readFileSync(join(folder, 'group'), 'utf8')).toMatch(/^(\d+) \1\n$/);
  });

  it('lets one of two that race win, and the other clean up only after itself', async () => {
    const { inject, setReady, state, before } = await deploy();
    const runs = [inject(), inject()];
    await setReady(true, 2);
    const loser = await Promise.race(runs.map(({ done }) => done));
    expect(loser).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('has a proxy in front already'),
    });
    expect(await state()).toMatchObject({
      isNoted: true,
      objects: 3,
      selector: { app: expect.stringMatching(/^mishap-/) },
    });
    for (const { child } of runs) child.kill('SIGTERM');
    await Promise.all(runs.map(({ done }) => done));
    expect(await state()).toEqual(before);
  });

  it('gives way to a redeploy, which no key of its own outlasts', async () => {
    const { injecting, apply, state, before } = await deploy();
    const run = await injecting();
    await apply({ selector: { name: 'shop-2' } });
    expect(await run.done).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('has been changed elsewhere'),
    });
    expect(await state()).toEqual({ ...before, selector: { name: 'shop-2' } });
  });

  it.for([
    ['patch', 'services'],
    ['list', 'endpointslices'],
  ])('makes nothing for a user who may not %s %s', async ([denied, kind]) => {
    const { inject, state, before, namespace } = await deploy();
    const rules = ROLE.rules
      .map((rule) => ({
        ...rule,
        verbs: rule.verbs.filter((verb) => verb !== denied || rule.resources[0] !== kind),
      }))
      .filter(({ verbs }) => verbs.length > 0);
    await cluster.api(
      'PATCH',
      `/apis/rbac.authorization.k8s.io/v1/namespaces/${namespace}/roles/${ROLE.metadata.name}`,
      { rules },
    );
    const { code, stderr } = await inject().done;
    expect([code, stderr.includes('waiting for the proxy'), await state()]).toEqual([
      1,
      false,
      before,
    ]);
    expect(stderr).toContain(`cannot ${denied} resource "${kind}"`);
  });
});

describe('mishap rollback kubernetes', () => {
  /** A kubectl that kills its caller after the change with this number. */
  const killingAfter = (step) =>
    wrapKubectl(`
      "$KUBECTL" "$@" || exit
      case "$*" in *--dry-run*) ;; create*|patch*|delete*)
        echo >> "$HERE/steps"; [ "$(wc -l < "$HERE/steps")" -lt ${step} ] || kill -9 $PPID
      esac`).env;

  it.for([
    ['making the objects', 1, { isNoted: false, objects: 3 }],
    ['the switch', 2, { isNoted: true, objects: 3 }],
    ['putting the selector back', 3, { isNoted: false, objects: 3 }],
    ['deleting', 4, { isNoted: false, objects: 0 }],
  ])('mends what a kill after %s has left, twice over', async ([, step, left]) => {
    const { run, setReady, state, before, rollback } = await deploy();
    const killed = run('inject', ['--yes', '--for', '1s'], killingAfter(step));
    await setReady(true);
    expect([(await killed.done).signal, await state()]).toMatchObject(['SIGKILL', left]);
    expect([(await rollback()).code, await state()]).toEqual([0, before]);
    expect(await rollback()).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('nothing to roll back'),
    });
    expect(await state()).toEqual(before);
  });

  it.for([
    [
      'a changed value',
      { spec: { selector: { track: 'canary' } } },
      { ...SELECTOR, track: 'canary' },
    ],
    ['a new key', { spec: { selector: { zone: 'a' } } }, { ...SELECTOR, zone: 'a' }],
    ['a whole new selector', { spec: { selector: { app: 'new', track: null } } }, { app: 'new' }],
    ['a lost annotation', { metadata: { annotations: { 'mishap/injection': null } } }, SELECTOR],
  ])('copes with %s', async ([, change, selector]) => {
    const { injecting, core, state, before, rollback } = await deploy();
    const run = await injecting();
    run.child.kill('SIGKILL');
    await cluster.api('PATCH', `${core}/services/shop`, change);
    expect([(await rollback()).code, await state()]).toEqual([0, { ...before, selector }]);
  });

  it('undoes what version 1 left on a Service', async () => {
    const { core, state, before, rollback } = await deploy();
    const left = readFileSync(
      new URL('../repository/fixtures/kubernetes-v1.json', import.meta.url),
    );
    await cluster.api('PATCH', `${core}/services/shop`, JSON.parse(left));
    expect(await state()).toMatchObject({ isNoted: true, selector: { app: 'mishap-0a1b2c' } });
    expect([(await rollback()).code, await state()]).toEqual([0, before]);
  });
});
