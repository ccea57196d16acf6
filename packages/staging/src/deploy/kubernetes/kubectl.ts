import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { ignore } from '@mishap/core/internal';
import spawn from 'cross-spawn';

export interface ClusterFlags {
  namespace?: string;
  context?: string;
  kubeconfig?: string;
}

export interface Cluster {
  context: string;
  server: string;
  namespace: string;
  /** The flags that lead there, whatever becomes the current context meanwhile. */
  flags: string[];
  /** Gives what kubectl prints. `input` goes to it as JSON. */
  kubectl(args: string[], input?: object): Promise<string>;
  /** Nothing if there is no such object. */
  get<T>(kind: string, name: string): Promise<T | undefined>;
  list<T>(kind: string, labels?: string): Promise<T[]>;
  /** From now on a terminal's Ctrl-C does not reach kubectl, which then cannot ask for a login either. */
  detach(): void;
}

async function kubectl(args: string[], input?: object, detached = false): Promise<string> {
  const child = spawn('kubectl', args, { stdio: 'pipe', detached });
  child.stdin?.on('error', ignore).end(input && JSON.stringify(input));
  const outputs = [child.stdout, child.stderr].map((stream) =>
    text(stream as NodeJS.ReadableStream),
  );
  const [code] = await once(child, 'close').catch((error) => {
    throw new Error(`cannot run kubectl (${error.code}). Install it, or put it on PATH`);
  });
  const [stdout = '', stderr = ''] = await Promise.all(outputs);
  if (code === 0) return stdout;
  throw new Error(
    `kubectl ${args.find((arg) => !arg.startsWith('-'))} failed: ${stderr.trim() || 'it was interrupted'}`,
  );
}

export async function openCluster({
  namespace: given,
  context: named,
  kubeconfig,
}: ClusterFlags): Promise<Cluster> {
  const file = kubeconfig ? [`--kubeconfig=${kubeconfig}`] : [];
  const view = [
    'config',
    'view',
    '--minify',
    '--output=json',
    ...file,
    ...(named ? [`--context=${named}`] : []),
  ];
  const { contexts, clusters } = JSON.parse(await kubectl(view));
  const context: string = contexts[0].name;
  const namespace: string = given || contexts[0].context.namespace || 'default';
  const flags = [...file, `--context=${context}`, `--namespace=${namespace}`];
  let detached = false;
  const run: Cluster['kubectl'] = (args, input) =>
    kubectl([...args, ...flags, '--request-timeout=20s'], input, detached);
  return {
    context,
    server: clusters[0].cluster.server,
    namespace,
    flags,
    kubectl: run,
    detach() {
      // On Windows it would open a window.
      detached = process.platform !== 'win32';
    },
    async get(kind, name) {
      const json = await run(['get', kind, name, '--ignore-not-found', '--output=json']);
      return json.trim() ? JSON.parse(json) : undefined;
    },
    list: async (kind, labels = '') =>
      JSON.parse(await run(['get', kind, `--selector=${labels}`, '--output=json'])).items,
  };
}
