import type { Cluster } from './kubectl.ts';
import { type KubeService, OF_SERVICE, type PodLabels } from './service.ts';

interface Policy {
  metadata: { name: string };
  spec: {
    policyTypes?: string[];
    podSelector?: {
      matchLabels?: PodLabels;
      matchExpressions?: { key: string; operator: string; values?: string[] }[];
    };
  };
}

function conditionsOf({ spec: { podSelector } }: Policy) {
  const equal = Object.entries(podSelector?.matchLabels ?? {});
  return [
    ...equal.map(([key, value]) => ({ key, operator: 'In', values: [value] })),
    ...(podSelector?.matchExpressions ?? []),
  ];
}

/** Whether pods with these labels, and any others, could be the ones that it selects. */
const maySelect = (policy: Policy, labels: PodLabels) =>
  conditionsOf(policy).every(({ key, operator, values = [] }) => {
    const value = labels[key];
    if (value === undefined || operator === 'Exists') return true;
    return operator !== 'DoesNotExist' && values.includes(value) === (operator === 'In');
  });

/**
 * A policy that says who may call the Service's pods does not select the proxy's, which would then
 * admit nobody or everybody. Its endpoints would be ready all the same, since probes pass any policy.
 */
export async function checkPolicies(
  cluster: Cluster,
  { metadata, spec }: KubeService,
): Promise<void> {
  const { name } = metadata;
  const policies = (await cluster.list<Policy>('networkpolicies')).filter(
    (policy) => policy.spec.policyTypes?.includes('Ingress') && conditionsOf(policy).length > 0,
  );
  const isForProxy = (policy: Policy) =>
    conditionsOf(policy).some(({ key }) => key === OF_SERVICE) &&
    maySelect(policy, { [OF_SERVICE]: name });
  const guard = policies.find((policy) => maySelect(policy, spec.selector ?? {}));
  if (guard && !policies.some(isForProxy))
    throw new Error(
      `the NetworkPolicy ${guard.metadata.name} may decide who can call the pods of ${name}, and would not apply to the proxy. Add one like it for pods with the label ${OF_SERVICE}=${name}, and let those call the real ones`,
    );
}
