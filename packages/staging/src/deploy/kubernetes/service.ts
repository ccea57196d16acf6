import type { Cluster } from './kubectl.ts';

export type PodLabels = Record<string, string>;

export interface Port {
  name?: string;
  port: number;
  targetPort?: number | string;
  protocol?: string;
  appProtocol?: string;
}

export interface KubeService {
  metadata: { name: string; resourceVersion: string; annotations?: PodLabels; labels?: PodLabels };
  spec: {
    selector?: PodLabels;
    ports?: Port[];
    type?: string;
    clusterIP?: string;
    publishNotReadyAddresses?: boolean;
    ipFamilies?: string[];
    ipFamilyPolicy?: string;
    sessionAffinity?: string;
    internalTrafficPolicy?: string;
    externalTrafficPolicy?: string;
  };
}

/** On the Service, while traffic goes to a proxy. */
export const ANNOTATION = 'mishap/injection';
export const ANNOTATION_PATH: string = `/metadata/annotations/${ANNOTATION.replace('/', '~1')}`;
/** On all that an injection makes: the Service's name, and the injection's id. */
export const OF_SERVICE = 'mishap/service';
export const OF_INJECTION = 'mishap/injection';

/** What the annotation holds. */
export interface Saved {
  version: 1;
  id: string;
  selector: PodLabels;
}

/** Of the proxy's Deployment, its ConfigMap, and the Service that leads to the real pods. */
export const objectName = (service: string, id: string): string =>
  `${service.slice(0, 49)}-mishap-${id}`;

/** A Deployment overwrites this label on its pods, so the selector goes without it meanwhile. */
export const HASH = 'pod-template-hash';

/**
 * The proxy's pods have the keys of the real selector, with values of their own. A key of Mishap's would
 * outlast a `kubectl apply`, and leave the Service with no pod at all.
 */
export const proxySelector = (selector: PodLabels, id: string): PodLabels =>
  Object.fromEntries(
    Object.keys(selector).flatMap((key) => (key === HASH ? [] : [[key, `mishap-${id}`]])),
  );

/** The id of the injection to whose proxy a value of a selector leads. */
export const idIn = (value: string): string | undefined => /^mishap-([\da-f]{6})$/.exec(value)?.[1];

export function getService(cluster: Cluster, name: string): Promise<KubeService | undefined> {
  if (!/^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/.test(name))
    throw new Error(
      `--service must be a Service's name, like checkout, but got ${JSON.stringify(name)}`,
    );
  return cluster.get<KubeService>('service', name);
}

const ATTEMPTS = 3;

/**
 * Applies the JSON Patch that `change` makes for the Service as it is, if any. One that somebody else has got
 * in ahead of is refused by the server, and worked out again.
 */
export async function changeService(
  cluster: Cluster,
  name: string,
  change: (service: KubeService | undefined) => Promise<object[]> | object[],
  ...flags: string[]
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    const service = await getService(cluster, name);
    const steps = await change(service);
    if (!service || steps.length === 0) return;
    const test = {
      op: 'test',
      path: '/metadata/resourceVersion',
      value: service.metadata.resourceVersion,
    };
    try {
      const patch = JSON.stringify([test, ...steps]);
      return void (await cluster.kubectl([
        'patch',
        'service',
        name,
        '--type=json',
        `--patch=${patch}`,
        ...flags,
      ]));
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
    }
  }
}
