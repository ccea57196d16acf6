import { randomBytes } from 'node:crypto';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { protocolsOf, seesHttp } from '@mishap/core/internal';
import { commandLine, count, printable, say } from '@mishap/node/command';
import { seenAs } from '@mishap/node/protocols';
import type { Parsed } from '../../documents/parse.ts';
import { toYaml } from '../../documents/write.ts';
import { endingAt, readForProxy } from '../proxy-container.ts';
import { destinationOf } from './endpoints.ts';
import { type Cluster, openCluster } from './kubectl.ts';
import { checkPolicies } from './network-policies.ts';
import { objectsFor, routesOf, selectorOf, switchFor } from './plan.ts';
import { type RollbackFlags, rollback } from './rollback.ts';
import {
  changeService,
  getService,
  type KubeService,
  objectName,
  proxySelector,
} from './service.ts';

interface Flags extends RollbackFlags {
  scenario: string;
  image: string;
  for: number;
  timeout: number;
  protocol?: string;
  yes?: boolean;
  dryRun?: boolean;
}

const POLL = 1000;
/** Endpoints take a moment to follow a selector, so one look that finds none is not enough. */
const MISSES = 3;
/** For how long a rollback is tried again. */
const PATIENCE = 120_000;

export async function inject(flags: Flags): Promise<void> {
  const parsed = await readForProxy(flags.scenario);
  const cluster = await openCluster(flags);
  const service = await getService(cluster, flags.service);
  if (!service)
    throw new Error(
      `there is no Service ${flags.service} in the namespace ${cluster.namespace} of ${cluster.context}. Give --namespace or --context`,
    );
  const id = randomBytes(3).toString('hex');
  const objects = () => {
    // A proxy counts from its own start. This holds for one that is restarted when nobody is left to roll back.
    const document = endingAt(parsed, Date.now() + flags.timeout + flags.for);
    return objectsFor(service, {
      id,
      image: flags.image,
      document,
      duration: flags.for,
      protocol: flags.protocol,
    });
  };

  console.error(describe(cluster, service, parsed, id, flags));
  await checkPolicies(cluster, service);
  if (flags.dryRun) {
    const patch = `# Then, once the proxy is ready, this patch for the Service:\n# ${JSON.stringify(switchFor(service, id))}`;
    return console.log(`${objects().map(toYaml).join('---\n')}${patch}`);
  }
  if (!flags.yes && !(await agrees()))
    throw new Error('nothing was changed. Answer y, or give --yes');

  // What the server would refuse is better found before anything is made.
  const list = { apiVersion: 'v1', kind: 'List', items: objects() };
  const create = ['create', '--filename=-', '--validate=false'];
  await cluster.kubectl([...create, '--dry-run=server'], list);
  await switchTraffic(cluster, service, id, '--dry-run=server');
  await destinationOf(cluster, service, id);

  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort());
  cluster.detach();
  try {
    await cluster.kubectl(create, list);
    await standInFront(cluster, service, id, flags, stop.signal);
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    await insistOnRollback(cluster, flags, id);
  }
}

function describe(
  cluster: Cluster,
  service: KubeService,
  { rules }: Parsed,
  id: string,
  flags: Flags,
): string {
  const pairs = Object.entries(selectorOf(service)).map((pair) => pair.join('='));
  const ports = routesOf(service, flags.protocol).map(({ port, protocol }) => {
    const isHttp = protocol === 'http' || protocol === 'h2c';
    const sees = (match: (typeof rules)[number]['match']) =>
      isHttp ? seesHttp(match) : protocolsOf(match).some((name) => seenAs(protocol).includes(name));
    const note = rules.some(({ match }) => sees(match))
      ? ''
      : ', which no rule sees. If it is something else, give --protocol';
    return `  Port       ${port.port} as ${protocol}${note}`;
  });
  return [
    `  Context    ${cluster.context} (${cluster.server})`,
    `  Service    ${flags.service} in ${cluster.namespace}, with the pods ${pairs.join(', ')}`,
    ...ports,
    `  Scenario   ${flags.scenario}, with ${count(rules.length, 'rule')}`,
    `  1. Make a Deployment of ${flags.image}, a ConfigMap and a Service, all named ${objectName(flags.service, id)}`,
    `  2. Once that proxy is ready, send it all the traffic of ${flags.service} for ${flags.for / 1000} s`,
    '  3. Put the selector back, and delete the three',
  ]
    .map(printable)
    .join('\n');
}

async function agrees(): Promise<boolean> {
  process.stderr.write('Go on? [y/N] ');
  const lines = createInterface({ input: process.stdin });
  const { value = '' } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  return /^y(es)?$/i.test(value.trim());
}

function switchTraffic(
  cluster: Cluster,
  planned: KubeService,
  id: string,
  ...flags: string[]
): Promise<void> {
  const { name } = planned.metadata;
  const shape = ({ spec }: KubeService) => [spec.selector, spec.ports];
  const change = (now: KubeService | undefined) => {
    const steps = now && switchFor(now, id);
    if (steps && isDeepStrictEqual(shape(now), shape(planned))) return steps;
    throw new Error(`the Service ${name} has changed since the plan was made. Run this again`);
  };
  return changeService(cluster, name, change, ...flags);
}

/** Ends when the time is up, at `signal`, or when the traffic no longer goes through the proxy. */
async function standInFront(
  cluster: Cluster,
  service: KubeService,
  id: string,
  flags: Flags,
  signal: AbortSignal,
): Promise<void> {
  const name = objectName(flags.service, id);
  const isReady = async () =>
    (await cluster.get<{ status?: { readyReplicas?: number } }>('deployment', name))?.status
      ?.readyReplicas;
  const pauseUntil = (end: number) =>
    setTimeout(Math.max(0, Math.min(POLL, end - Date.now())), undefined, { signal });

  say('waiting for the proxy');
  for (const end = Date.now() + flags.timeout; !(await isReady()); await pauseUntil(end))
    if (Date.now() >= end)
      throw new Error(
        `the proxy was not ready within ${flags.timeout / 1000} s. Can the cluster pull ${flags.image}, and can that pod reach those of ${flags.service}? Give --image, or a longer --timeout`,
      );
  signal.throwIfAborted();
  await switchTraffic(cluster, service, id);

  const ours = proxySelector(selectorOf(service), id);
  let [end, isInjecting, misses] = [Date.now() + flags.timeout, false, 0];
  for (; Date.now() < end; await pauseUntil(end)) {
    // Before the Service, so that what a change to that does to the endpoints is put down to the change.
    const destination = await destinationOf(cluster, service, id);
    const [now, ready] = await Promise.all([getService(cluster, flags.service), isReady()]);
    if (!isDeepStrictEqual([now?.spec.selector, now?.spec.ports], [ours, service.spec.ports]))
      return say(`${flags.service} has been changed elsewhere, so the injection ends`);
    if (!ready) throw new Error('the proxy stopped being ready');
    misses = destination === 'nowhere' ? misses + 1 : 0;
    if (misses === MISSES)
      throw new Error(
        `${flags.service} had no ready endpoint behind the proxy's selector. Does something in the cluster change the labels or ports of new pods?`,
      );
    if (destination !== 'proxy' || isInjecting) continue;
    [end, isInjecting] = [Date.now() + flags.for, true];
    say(`injecting until ${new Date(end).toISOString()}. Ctrl-C ends it sooner`);
  }
  if (!isInjecting)
    throw new Error(
      `the endpoints of ${flags.service} did not move to the proxy within ${flags.timeout / 1000} s, so nothing was injected`,
    );
}

async function insistOnRollback(cluster: Cluster, flags: Flags, id: string): Promise<void> {
  const command = ['mishap', 'rollback', 'kubernetes', `--service=${flags.service}`];
  const advice = `The proxy may still be in front. Run: ${commandLine([...command, ...cluster.flags])}`;
  const end = Date.now() + PATIENCE;
  for (let isFirst = true; ; isFirst = false) {
    try {
      return await rollback(cluster, flags, id);
    } catch (error) {
      const why = `the rollback failed: ${(error as Error).message}`;
      if (Date.now() >= end) throw new Error(`${why}\n${advice}`);
      if (isFirst) say(`${why}\nTrying again for ${PATIENCE / 1000} s`);
      await setTimeout(POLL);
    }
  }
}
