import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Agent, fetch } from 'undici';
import { afterAll, beforeAll, vi } from 'vitest';
import { makeCertificate } from '../support/certificate.ts';
import { startServer } from '../support/databases.ts';
import { findProgram } from '../support/programs.ts';
import { freePort } from '../support/redis.ts';

const PROGRAMS = ['etcd', 'kube-apiserver', 'kube-controller-manager', 'kubectl'];
const [etcd, apiServer, controllerManager, kubectl] = PROGRAMS.map((name) => {
  const path = findProgram([name], 'CONTRIBUTING.md says how to get it.');
  if (!path) throw new Error(`This suite needs ${name}`);
  return path;
});
export const kubectlPath = kubectl;

const loopback = (port) => `http://127.0.0.1:${port}`;

/** A real API server and etcd on loopback, with the controllers that make pods and endpoints, but no kubelet, so no pod runs. */
export function useCluster() {
  const cluster = {};
  const servers = [];

  beforeAll(async () => {
    const peer = loopback(await freePort());
    const store = await startServer(
      /serving insecure client requests|serving client traffic/,
      'SIGKILL',
      ({ port }) => [
        [
          etcd,
          `--listen-client-urls=${loopback(port)}`,
          `--advertise-client-urls=${loopback(port)}`,
          `--listen-peer-urls=${peer}`,
          `--initial-advertise-peer-urls=${peer}`,
          `--initial-cluster=default=${peer}`,
        ],
      ],
    );
    servers.push(store);
    const { key, cert } = await makeCertificate('cluster');
    const server = await startServer(/Serving securely/, 'SIGKILL', ({ port, folder }) => {
      const signing = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
        type: 'pkcs1',
        format: 'pem',
      });
      const tokens = 'admin,admin,1,system:masters\nlimited,limited,2\n';
      for (const [name, text] of Object.entries({ key, cert, signing, tokens }))
        writeFileSync(join(folder, name), text);
      const flags = {
        'etcd-servers': loopback(store.port),
        'bind-address': '127.0.0.1',
        'advertise-address': '127.0.0.1',
        'endpoint-reconciler-type': 'none',
        'secure-port': port,
        'cert-dir': '.',
        'tls-cert-file': 'cert',
        'tls-private-key-file': 'key',
        'token-auth-file': 'tokens',
        'authorization-mode': 'RBAC',
        'service-account-issuer': 'https://127.0.0.1',
        'service-account-key-file': 'signing',
        'service-account-signing-key-file': 'signing',
        'service-cluster-ip-range': '10.0.0.0/16,fd00::/108',
      };
      return [[apiServer, ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`)]];
    });
    servers.push(server);

    const url = `https://127.0.0.1:${server.port}`;
    const dispatcher = new Agent({ connect: { ca: cert } });
    cluster.api = async (method, path, body) => {
      const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/json';
      const headers = { authorization: 'Bearer admin', 'content-type': type };
      const reply = await fetch(url + path, {
        method,
        headers,
        body: JSON.stringify(body),
        dispatcher,
      });
      if (!reply.ok) throw new Error(await reply.text());
      return reply.json();
    };
    /** The environment in which kubectl is that user in that namespace, and knows of no other cluster. */
    cluster.as = (user, namespace) => {
      const KUBECONFIG = join(server.folder, `${user}-${namespace}.json`);
      const config = {
        apiVersion: 'v1',
        kind: 'Config',
        'current-context': 'test',
        clusters: [
          { name: 'test', cluster: { server: url, 'certificate-authority-data': btoa(cert) } },
        ],
        users: [{ name: user, user: { token: user } }],
        contexts: [{ name: 'test', context: { cluster: 'test', user, namespace } }],
      };
      writeFileSync(KUBECONFIG, JSON.stringify(config));
      return { KUBECONFIG, HOME: server.folder };
    };
    await vi.waitFor(
      () => cluster.api('GET', '/apis/rbac.authorization.k8s.io/v1/clusterroles/system:discovery'),
      { timeout: 60_000, interval: 200 },
    );
    await cluster.api('POST', '/api/v1/nodes', { metadata: { name: 'node' } });
    const controllers = await startServer(/Started controller/i, 'SIGKILL', () => [
      [
        controllerManager,
        `--kubeconfig=${cluster.as('admin', 'default').KUBECONFIG}`,
        '--controllers=deployment,replicaset,endpointslice,garbagecollector,serviceaccount',
        '--leader-elect=false',
        '--secure-port=0',
      ],
    ]);
    servers.push(controllers);
  });
  afterAll(() => Promise.all(servers.map(({ stop }) => stop())));
  return cluster;
}
