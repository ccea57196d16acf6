import { setTimeout } from 'node:timers/promises';
import { count, say } from '@mishap/node/command';
import { type Cluster, type ClusterFlags, openCluster } from './kubectl.ts';
import {
  ANNOTATION,
  ANNOTATION_PATH,
  changeService,
  getService,
  HASH,
  idIn,
  type KubeService,
  OF_INJECTION,
  OF_SERVICE,
  objectName,
  type PodLabels,
  type Saved,
} from './service.ts';

export interface RollbackFlags extends ClusterFlags {
  service: string;
  drain: number;
}

const KINDS = 'deployments,configmaps,services';

function savedIn({ metadata }: KubeService): Partial<Saved> {
  try {
    return Object(JSON.parse(metadata.annotations?.[ANNOTATION] ?? '{}'));
  } catch {
    return {};
  }
}

/** If the annotation has been lost, the injection's own Service still has the selector. */
async function selectorBefore(
  cluster: Cluster,
  service: KubeService,
  id: string,
): Promise<PodLabels> {
  const { name } = service.metadata;
  const saved = savedIn(service);
  const selector =
    saved.id === id
      ? saved.selector
      : (await getService(cluster, objectName(name, id)))?.spec.selector;
  if (selector) return selector;
  throw new Error(
    `the selector of ${name} leads to a proxy, but no record of the real one is left. Apply the Service again`,
  );
}

/** Puts back each value of the selector that still leads to a proxy, and so none that somebody has changed. */
async function restore(cluster: Cluster, name: string, only: string | undefined): Promise<boolean> {
  const isMeant = (id: string | undefined) => Boolean(id) && (only ?? id) === id;
  let isRestored = false;
  await changeService(cluster, name, async (service) => {
    if (!service) return [];
    const selector = { ...service.spec.selector };
    const keys = Object.keys(selector).filter((key) => isMeant(idIn(selector[key] as string)));
    for (const key of keys) {
      const before = await selectorBefore(cluster, service, `${idIn(selector[key] as string)}`);
      const { [key]: value, [HASH]: hash } = before;
      if (value === undefined) delete selector[key];
      else selector[key] = value;
      if (hash) selector[HASH] ??= hash;
    }
    isRestored = keys.length > 0;
    const isNoted =
      service.metadata.annotations?.[ANNOTATION] && (!only || savedIn(service).id === only);
    return [
      ...(isRestored ? [{ op: 'replace', path: '/spec/selector', value: selector }] : []),
      ...(isNoted ? [{ op: 'remove', path: ANNOTATION_PATH }] : []),
    ];
  });
  return isRestored;
}

/** Undoes one injection or all of a Service's, from the cluster's state alone, however far they had got. */
export async function rollback(
  cluster: Cluster,
  { service, drain }: RollbackFlags,
  id?: string,
): Promise<void> {
  const isRestored = await restore(cluster, service, id);
  if (isRestored) {
    say(`${service} leads to its own pods again`);
    // The nodes take a moment to hear of that.
    await setTimeout(drain);
  }
  const labels = `--selector=${OF_SERVICE}=${service}${id ? `,${OF_INJECTION}=${id}` : ''}`;
  const names = await cluster.kubectl([
    'delete',
    KINDS,
    labels,
    '--ignore-not-found',
    '--wait=false',
    '--output=name',
  ]);
  const deleted = names.split('\n').filter((line) => line.includes('/')).length;
  // An injection may have switched the traffic meanwhile, to a proxy that is now gone.
  if (deleted > 0) await restore(cluster, service, id);
  if (deleted > 0)
    say(
      `deleted the proxy's ${count(deleted, 'object')}${isRestored ? '' : `, and left the selector of ${service} as it is`}`,
    );
  else if (!isRestored)
    say(`there is nothing to roll back for ${service} in the namespace ${cluster.namespace}`);
}

export async function rollbackCommand(flags: RollbackFlags): Promise<void> {
  const cluster = await openCluster(flags);
  say(`in the context ${cluster.context} (${cluster.server})`);
  await rollback(cluster, flags);
}
