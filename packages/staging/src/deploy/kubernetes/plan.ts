import { LINKED } from '@mishap/node/protocols';
import { proxyArguments } from '../proxy-container.ts';
import {
  ANNOTATION,
  ANNOTATION_PATH,
  HASH,
  idIn,
  type KubeService,
  OF_INJECTION,
  OF_SERVICE,
  objectName,
  type PodLabels,
  type Port,
  proxySelector,
  type Saved,
} from './service.ts';

export interface InjectSettings {
  id: string;
  image: string;
  /** The scenario's text, and for how many milliseconds a proxy injects. */
  document: string;
  duration: number;
  protocol: string | undefined;
}

/** One proxy for each port of the pods. */
export interface PortRoute {
  port: Port;
  protocol: string;
  listensOn: number;
}

/** The proxy has no certificate, so it can only pass TLS on. */
const TLS = /https|tls|ssl|secure|\b(wss|grpcs|rediss|\d*443)\b/;
const BY_NAME: [RegExp, string][] = [
  [/^(grpc(?!-web)|h2c?|http2|kubernetes\.io\/h2c)\b/, 'h2c'],
  // Plain TCP comes last, since `tcp-` may stand before another's name.
  ...LINKED.toReversed().map(({ name, proxy }): [RegExp, string] => [
    proxy.portName ?? new RegExp(`^${name}\\b`),
    name,
  ]),
  [/^(http|web|api|metrics|grpc-web|kubernetes\.io\/ws)\b/, 'http'],
];
const BY_NUMBER: Record<number, string> = {
  ...Object.fromEntries([80, 3000, 5000, 8000, 8080].map((port) => [port, 'http'])),
  ...Object.fromEntries(
    LINKED.flatMap(({ name, proxy }) => (proxy.port ? [[proxy.port, name]] : [])),
  ),
  50051: 'h2c',
};

/** Where nothing tells, TCP, which carries anything. */
function protocolOf({ appProtocol, name = '', port, targetPort }: Port): string {
  const word = (appProtocol ?? name).toLowerCase();
  if (TLS.test(`${word} ${name} ${port} ${targetPort}`)) return 'tcp';
  return BY_NAME.find(([pattern]) => pattern.test(word))?.[1] ?? BY_NUMBER[port] ?? 'tcp';
}

/** Settings that a single pod in between would break. */
const CANNOT_KEEP = [
  ['internalTrafficPolicy', 'Local', "callers on every node but the proxy's would be cut off"],
  ['externalTrafficPolicy', 'Local', "the pods would lose their callers' addresses"],
  ['sessionAffinity', 'ClientIP', "every caller would have the proxy's address"],
] as const;

/** Throws if the proxy cannot stand in for the Service's pods. */
export function selectorOf({ metadata, spec }: KubeService): PodLabels {
  const { selector = {}, ports = [], clusterIP, type } = spec;
  const refuse = (why: string) => new Error(`the Service ${metadata.name} ${why}`);
  if (metadata.annotations?.[ANNOTATION] || Object.values(selector).some(idIn))
    throw refuse(
      `has a proxy in front already. Wait for that to end, or run: mishap rollback kubernetes --service ${metadata.name}`,
    );
  if (type === 'ExternalName')
    throw refuse('is an ExternalName, so it has no pods to stand in front of. Use "mishap proxy"');
  if (Object.keys(selector).length === 0)
    throw refuse('has no selector, so it has no pods to stand in front of. Use "mishap proxy"');
  if (Object.keys(selector).every((key) => key === HASH))
    throw refuse(`selects by ${HASH} alone, which the proxy cannot have. Add another label`);
  for (const [key, value, harm] of CANNOT_KEEP)
    if (spec[key] === value)
      throw refuse(`has ${key}: ${value}, so ${harm}. Use "mishap proxy" in a caller's pod`);
  if (clusterIP === 'None')
    throw refuse(
      'is headless, so its clients call the pods themselves. Choose one with a cluster IP',
    );
  const other = ports.find(({ protocol = 'TCP' }) => protocol !== 'TCP');
  if (other)
    throw refuse(
      `has the ${other.protocol} port ${other.port}, which the proxy would cut off. Choose one with only TCP ports`,
    );
  return selector;
}

/** The proxy listens where the pods do, so that only the selector has to change. */
export function routesOf({ spec }: KubeService, protocol: string | undefined): PortRoute[] {
  const targets = new Map(
    (spec.ports ?? []).toReversed().map((port) => [port.targetPort ?? port.port, port]),
  );
  let free = 18_080;
  return [...targets].reverse().map(([target, port]) => {
    while (targets.has(++free));
    return {
      port,
      protocol: protocol ?? protocolOf(port),
      listensOn: typeof target === 'number' ? target : free,
    };
  });
}

const FOLDER = '/etc/mishap';
const FILE = 'scenario.yaml';
const CONNECTS = 'net.connect(process.argv[2], process.argv[1], () => process.exit())';

/** The Service that leads to the real pods, the scenario, and the proxy. */
export function objectsFor(
  service: KubeService,
  { id, image, document, duration, protocol }: InjectSettings,
): object[] {
  const selector = selectorOf(service);
  const name = objectName(service.metadata.name, id);
  const labels = { [OF_SERVICE]: service.metadata.name, [OF_INJECTION]: id };
  const metadata = { name, labels };
  const routes = routesOf(service, protocol);
  const ports = service.spec.ports?.map(({ name, port, targetPort, appProtocol }) => ({
    name,
    port,
    targetPort,
    appProtocol,
  }));

  const { publishNotReadyAddresses, ipFamilies, ipFamilyPolicy } = service.spec;
  const host = ipFamilies?.includes('IPv6') ? '::' : undefined;

  const containers = routes.map(({ port, protocol, listensOn }) => ({
    name: `mishap-${port.port}`,
    image,
    command: ['mishap'],
    args: [
      ...proxyArguments(`${protocol}://${name}:${port.port}`, listensOn, host),
      ...['--scenario', `${FOLDER}/${FILE}`, '--for', `${duration}ms`],
    ],
    ports: [
      {
        containerPort: listensOn,
        ...(typeof port.targetPort === 'string' && { name: port.targetPort }),
      },
    ],
    // A proxy that cannot reach the real pods never gets their traffic.
    startupProbe: {
      exec: { command: ['node', '--eval', CONNECTS, name, `${port.port}`] },
      periodSeconds: 2,
      timeoutSeconds: 5,
      failureThreshold: 300,
    },
    readinessProbe: { tcpSocket: { port: listensOn }, periodSeconds: 2 },
    resources: { requests: { cpu: '100m', memory: '128Mi' }, limits: { memory: '512Mi' } },
    volumeMounts: [{ name: 'scenario', mountPath: FOLDER, readOnly: true }],
    securityContext: {
      allowPrivilegeEscalation: false,
      readOnlyRootFilesystem: true,
      capabilities: { drop: ['ALL'] },
    },
  }));
  const sysctls = routes.some(({ listensOn }) => listensOn < 1024)
    ? [{ name: 'net.ipv4.ip_unprivileged_port_start', value: '0' }]
    : undefined;
  const pod = {
    automountServiceAccountToken: false,
    // They would be variables named MISHAP_… for a Service of that name.
    enableServiceLinks: false,
    securityContext: { runAsNonRoot: true, seccompProfile: { type: 'RuntimeDefault' }, sysctls },
    containers,
    volumes: [{ name: 'scenario', configMap: { name } }],
  };
  const template = {
    metadata: { labels: { ...labels, ...proxySelector(selector, id) } },
    spec: pod,
  };
  return [
    {
      apiVersion: 'v1',
      kind: 'Service',
      metadata,
      spec: { selector, ports, publishNotReadyAddresses, ipFamilies, ipFamilyPolicy },
    },
    { apiVersion: 'v1', kind: 'ConfigMap', metadata, data: { [FILE]: document } },
    {
      apiVersion: 'apps/v1',
      kind: 'Deployment',
      metadata,
      spec: { replicas: 1, selector: { matchLabels: labels }, template },
    },
  ];
}

/** The JSON Patch that saves the selector and replaces it, in one step. */
export function switchFor(service: KubeService, id: string): object[] {
  const selector = selectorOf(service);
  const saved = JSON.stringify({ version: 1, id, selector } satisfies Saved);
  return [
    service.metadata.annotations
      ? { op: 'add', path: ANNOTATION_PATH, value: saved }
      : { op: 'add', path: '/metadata/annotations', value: { [ANNOTATION]: saved } },
    { op: 'replace', path: '/spec/selector', value: proxySelector(selector, id) },
  ];
}
