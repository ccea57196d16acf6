import { expect } from 'vitest';
import { parse } from 'yaml';
import { SNIPPETS } from '../repository/snippets.ts';
import { mishap, scratch, start } from '../support/processes.ts';
import { kubectlPath } from './cluster.ts';

export const ROLE = parse(SNIPPETS.find(({ code }) => code.includes('kind: Role')).code);
export const SELECTOR = { app: 'shop', track: 'stable' };
export const [POD_IP, PROXY_IP] = ['192.0.2.1', '192.0.2.2'];
export const eventually = (read) => expect.poll(read, { timeout: 90_000, interval: 100 });
let serial = 0;

/** A namespace under the strictest pod policy with the Service `shop`, and Mishap as a user who has only the documented Role. */
export async function deployIn(cluster, spec = {}) {
  const { api } = cluster;
  const namespace = `test-${++serial}`;
  const [core, apps, rbac] = ['api/v1', 'apis/apps/v1', 'apis/rbac.authorization.k8s.io/v1'].map(
    (group) => `/${group}/namespaces/${namespace}`,
  );
  const labels = { 'pod-security.kubernetes.io/enforce': 'restricted' };
  await api('POST', '/api/v1/namespaces', { metadata: { name: namespace, labels } });
  await api('POST', `${rbac}/roles`, ROLE);
  await api('POST', `${rbac}/rolebindings`, {
    metadata: { name: 'mishap' },
    roleRef: { apiGroup: 'rbac.authorization.k8s.io', kind: 'Role', name: ROLE.metadata.name },
    subjects: [{ kind: 'User', name: 'limited' }],
  });

  const { folder, write } = scratch();
  async function apply(changes) {
    const ports = [
      { name: 'http', port: 80, targetPort: 'web' },
      { name: 'redis', port: 6379, targetPort: 379 },
    ];
    const service = {
      apiVersion: 'v1',
      kind: 'Service',
      metadata: { name: 'shop' },
      spec: { selector: SELECTOR, ports, ...changes },
    };
    const file = write('service.json', JSON.stringify(service));
    expect(
      await start(kubectlPath, ['apply', '-f', file], { env: cluster.as('admin', namespace) }).done,
    ).toMatchObject({ code: 0 });
  }
  await apply(spec);
  write('mishap.yaml', 'rules: [{ match: /down, effects: { status: 503 } }]\n');

  const list = async (path) => (await api('GET', path)).items;
  const service = () => api('GET', `${core}/services/shop`);
  async function state() {
    const made = await Promise.all(
      [`${core}/services`, `${core}/configmaps`, `${apps}/deployments`].map((path) =>
        list(`${path}?labelSelector=mishap/service`),
      ),
    );
    const { metadata, spec } = await service();
    return {
      selector: spec.selector,
      isNoted: 'mishap/injection' in metadata.annotations,
      objects: made.flat().length,
    };
  }
  const run = (command, args, env) =>
    mishap([command, 'kubernetes', '--service', 'shop', '--drain', '0', ...args], {
      cwd: folder,
      env: { ...cluster.as('limited', namespace), ...env },
    });

  /** Does for a pod what the scheduler and a kubelet would. */
  async function report({ metadata: { name }, spec }, podIP, isReady) {
    const binding = { metadata: { name }, target: { kind: 'Node', name: 'node' } };
    if (!spec.nodeName) await api('POST', `${core}/pods/${name}/binding`, binding);
    const conditions = [{ type: 'Ready', status: isReady ? 'True' : 'False' }];
    await api('PATCH', `${core}/pods/${name}/status`, {
      status: { phase: 'Running', podIP, podIPs: [{ ip: podIP }], conditions },
    });
  }
  const proxies = async () =>
    (await list(`${core}/pods?labelSelector=mishap/service`)).filter(
      ({ metadata }) => !metadata.deletionTimestamp,
    );
  async function setReady(isReady, count = 1) {
    await eventually(proxies).toHaveLength(count);
    for (const pod of await proxies()) await report(pod, PROXY_IP, isReady);
  }
  async function addPod(labels = SELECTOR) {
    const securityContext = {
      runAsNonRoot: true,
      allowPrivilegeEscalation: false,
      capabilities: { drop: ['ALL'] },
      seccompProfile: { type: 'RuntimeDefault' },
    };
    const ports = [{ name: 'web', containerPort: 3000 }];
    await eventually(() => list(`${core}/serviceaccounts`)).toHaveLength(1);
    const pod = await api('POST', `${core}/pods`, {
      metadata: { name: 'shop', labels },
      spec: { containers: [{ name: 'shop', image: 'shop', ports, securityContext }] },
    });
    await report(pod, POD_IP, true);
  }
  /** Where the nodes would send a Service's traffic. */
  async function endpoints(name) {
    const slices = await list(
      `/apis/discovery.k8s.io/v1/namespaces/${namespace}/endpointslices?labelSelector=kubernetes.io/service-name=${name}`,
    );
    return slices
      .flatMap(({ endpoints, ports }) =>
        (endpoints ?? []).flatMap(({ addresses }) =>
          ports.map(({ port }) => `${addresses}:${port}`),
        ),
      )
      .sort();
  }
  const inject = (...args) => run('inject', ['--yes', ...args]);
  async function injecting(...args) {
    const running = inject(...args);
    await setReady(true);
    await eventually(() => running.output.stderr).toContain('injecting until');
    return running;
  }
  const rollback = () => run('rollback', []).done;
  return {
    namespace,
    core,
    apps,
    list,
    service,
    state,
    apply,
    run,
    inject,
    injecting,
    rollback,
    setReady,
    proxies,
    addPod,
    endpoints,
    before: await state(),
  };
}
