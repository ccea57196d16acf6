import { proxyArguments } from '../proxy-container.ts';
import type { Restoration, ServiceFile } from './service-file.ts';

const TEMPLATE = ['spec', 'template'];
const CONTAINERS = [...TEMPLATE, 'spec', 'containers'];
const REVISION_NOTES = [...TEMPLATE, 'metadata', 'annotations'];
const SERVICE_NOTES = ['metadata', 'annotations'];
const DEPENDENCIES = 'run.googleapis.com/container-dependencies';
const BY_CONTAINER = ['run.googleapis.com/base-images', 'run.googleapis.com/sources'];
const SAVED = 'mishap/rollback';
const PROXY = 'mishap';

interface Container {
  name?: string;
  ports?: { name?: string; containerPort?: string }[];
  env?: { name: string }[];
}

/** What the annotation holds. */
interface Saved {
  version: 1;
  undos: Restoration[];
  /** The digest of the template as it was. */
  template?: string;
}

function containersOf(file: ServiceFile): Container[] {
  const containers = file.read<Container[]>(CONTAINERS);
  const kind = file.read(['kind']);
  if (kind === 'Service' && Array.isArray(containers) && containers.length > 0) return containers;
  const why =
    kind === 'Service'
      ? `it has no ${CONTAINERS.join('.')}`
      : `its kind is ${JSON.stringify(kind) ?? 'missing'}, not "Service"`;
  throw new Error(
    `this is no Cloud Run service: ${why}. Export one with: gcloud run services describe NAME --format export`,
  );
}

function dependenciesOf(file: ServiceFile): Record<string, string[]> {
  const text = file.read([...REVISION_NOTES, DEPENDENCIES]) || '{}';
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`the annotation ${DEPENDENCIES} must be JSON, but is ${JSON.stringify(text)}`);
  }
}

/** Makes the proxy the container that gets the requests, and the app one beside it, on the port that it had. */
export function addProxy(file: ServiceFile, image: string, document: string): void {
  const containers = containersOf(file);
  if (file.read([...SERVICE_NOTES, SAVED]) || containers.some(({ name }) => name === PROXY))
    throw new Error(
      'this service has the proxy already. Run "mishap rollback cloud-run" on it first',
    );
  const app =
    containers.length === 1 ? containers[0] : containers.find(({ ports }) => ports?.length);
  if (!app)
    throw new Error('no container has a port, so none gets the requests. Give one its ports');
  if (!app.name && containers.length > 1)
    throw new Error('the container that gets the requests has no name. Give it one');
  const keyed = BY_CONTAINER.find((key) =>
    [SERVICE_NOTES, REVISION_NOTES].some((notes) => file.read([...notes, key])?.includes('"":')),
  );
  if (!app.name && keyed)
    throw new Error(
      `the container has no name, and needs one beside the proxy. Give it one, and put that in place of "" in ${keyed}`,
    );
  const template = file.digest(TEMPLATE);
  const [{ name: protocol = 'http1', containerPort = '8080' } = {}] = app.ports ?? [];
  const port = Number(containerPort);
  const name = app.name ?? 'app';
  const at = [...CONTAINERS, name];

  if (!app.name) file.nameItem(CONTAINERS, name);
  file.set(at, 'ports', undefined);
  // Cloud Run tells the port only to the container that gets the requests, and takes that one's for a probe.
  if (!app.env?.some((variable) => variable.name === 'PORT'))
    file.append([...at, 'env'], { name: 'PORT', value: `${port}` });
  for (const probe of ['startupProbe', 'livenessProbe', 'readinessProbe']) {
    for (const how of ['httpGet', 'tcpSocket', 'grpc'])
      if (file.read([...at, probe, how]) && !file.read([...at, probe, how, 'port']))
        file.set([...at, probe, how], 'port', port);
  }
  // The proxy is started once the app has passed it. These are the settings of Cloud Run's default.
  const probe = (of: number) => ({
    tcpSocket: { port: of },
    timeoutSeconds: 240,
    periodSeconds: 240,
    failureThreshold: 1,
  });
  if (!file.read([...at, 'startupProbe'])) file.set(at, 'startupProbe', probe(port));

  let own = 18_080;
  while (JSON.stringify(containers).includes(`${own}`) || own === port) own++;
  const proxy = {
    name: PROXY,
    image,
    command: ['mishap'],
    args: proxyArguments(`${protocol === 'h2c' ? 'h2c' : 'http'}://127.0.0.1:${port}`, own),
    env: [{ name: 'MISHAP_SCENARIO', value: document }],
    ports: [{ name: protocol, containerPort: own }],
    resources: { limits: { cpu: '1', memory: '512Mi' } },
    startupProbe: probe(own),
  };
  file.append(CONTAINERS, proxy);
  file.set(
    REVISION_NOTES,
    DEPENDENCIES,
    JSON.stringify({ ...dependenciesOf(file), [PROXY]: [name] }),
  );
  // A revision cannot change, so this one needs a name of its own.
  file.set([...TEMPLATE, 'metadata'], 'name', undefined);
  file.set(SERVICE_NOTES, SAVED, '');
  const saved: Saved = { version: 1, undos: [...file.undos], template };
  file.set(SERVICE_NOTES, SAVED, JSON.stringify(saved));
}

/** Says whether there was a proxy. What else has changed since it was added stays so. */
export function removeProxy(file: ServiceFile): boolean {
  const hasProxy = containersOf(file).some(({ name }) => name === PROXY);
  const text = file.read([...SERVICE_NOTES, SAVED]);
  if (!text && !hasProxy) return false;
  const { undos, template } = savedIn(text);
  const { [PROXY]: _, ...others } = dependenciesOf(file);
  const named = Boolean(file.read([...TEMPLATE, 'metadata', 'name']));

  for (const undo of undos.toReversed()) {
    // With the proxy gone, the service has been deployed anew, and only the note is left.
    if (!hasProxy && undo.at[0] !== 'metadata') continue;
    if (named && undo.key === 'name' && undo.was) continue;
    const below = `${[...undo.at, undo.key]}`;
    file.undo(
      undo,
      undos.some(({ at }) => `${at}` === below),
    );
  }
  if (hasProxy && JSON.stringify(others) !== JSON.stringify(dependenciesOf(file)))
    file.set(REVISION_NOTES, DEPENDENCIES, JSON.stringify(others));
  // The old name belongs to the old revision.
  if (!named && file.digest(TEMPLATE) !== template)
    file.set([...TEMPLATE, 'metadata'], 'name', undefined);
  return true;
}

function savedIn(text = ''): Saved {
  try {
    const saved: Saved = JSON.parse(text);
    if (saved.version === 1 && saved.undos.every(({ at }) => Array.isArray(at))) return saved;
  } catch {
    // Refused below.
  }
  throw new Error(
    `the annotation ${SAVED} is missing, damaged or from a newer Mishap. Deploy the original file instead`,
  );
}

/** Whether all the traffic is pinned to revisions that exist, so that a new one gets none. */
export function isPinned(file: ServiceFile): boolean {
  const traffic = file.read<{ latestRevision?: string; percent?: string }[]>(['spec', 'traffic']);
  return (
    Array.isArray(traffic) &&
    !traffic.some(({ latestRevision, percent }) => latestRevision === 'true' && Number(percent) > 0)
  );
}
