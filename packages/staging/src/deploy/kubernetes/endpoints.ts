import type { Cluster } from './kubectl.ts';
import { type KubeService, objectName } from './service.ts';

interface Slice {
  ports?: { name?: string }[] | null;
  endpoints?: { conditions?: { ready?: boolean }; targetRef?: { name?: string } }[] | null;
}

/** A pod is named for its Deployment, of whose name Kubernetes keeps this much. */
const KEPT = 58;

/** Where the nodes send a Service's traffic. It is `nowhere` if any port has no ready endpoint. */
export async function destinationOf(
  cluster: Cluster,
  { metadata, spec }: KubeService,
  id: string,
): Promise<'proxy' | 'others' | 'nowhere'> {
  const slices = await cluster.list<Slice>(
    'endpointslices',
    `kubernetes.io/service-name=${metadata.name}`,
  );
  const podsByPort = (spec.ports ?? []).map(({ name = '' }) =>
    slices
      .filter(({ ports }) => ports?.some((port) => (port.name ?? '') === name))
      .flatMap(({ endpoints }) => endpoints ?? [])
      .filter(({ conditions }) => conditions?.ready !== false)
      .map(({ targetRef }) => targetRef?.name ?? ''),
  );
  if (podsByPort.some((pods) => pods.length === 0)) return 'nowhere';
  const proxy = objectName(metadata.name, id).slice(0, KEPT);
  return podsByPort.every((pods) => pods.some((pod) => pod.startsWith(proxy))) ? 'proxy' : 'others';
}
