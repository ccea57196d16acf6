import { isUtf8 } from 'node:buffer';

type Single = Record<string, string | undefined> | null;
type Multiple = Record<string, string[] | undefined> | null;

/** What Mishap reads of an event from API Gateway, an ALB or a function URL. */
export interface HttpEvent {
  httpMethod?: string;
  path?: string;
  rawPath?: string;
  rawQueryString?: string;
  queryStringParameters?: Single;
  multiValueQueryStringParameters?: Multiple;
  headers?: Single;
  multiValueHeaders?: Multiple;
  cookies?: string[] | undefined;
  body?: string | null;
  isBase64Encoded?: boolean;
  requestContext: { http?: { method: string }; elb?: object; domainName?: string };
}

/** A function URL has API Gateway's payload format 2.0. */
export type Platform = 'alb' | 'v1' | 'v2';

export function platformOf(event: unknown): Platform | undefined {
  const { requestContext, httpMethod, path, rawPath, methodArn, routeArn } = Object(event);
  // An authorizer is told of a request too, but answers with a policy.
  if (!requestContext || methodArn || routeArn) return undefined;
  if (requestContext.http?.method && typeof rawPath === 'string') return 'v2';
  if (typeof httpMethod !== 'string' || typeof path !== 'string') return undefined;
  return requestContext.elb ? 'alb' : 'v1';
}

/** Each name with each of its values. One that is in both counts once. */
export function pairsOf(single?: Single, multiple?: Multiple): [string, string][] {
  const lists = new Map(
    Object.entries(multiple ?? {}).map(([name, all]) => [name, [all ?? []].flat()]),
  );
  const others = Object.entries(single ?? {}).filter(
    ([name, value]) => !lists.get(name)?.includes(`${value}`),
  );
  return [...others, ...lists].flatMap(([name, values]) =>
    [values ?? []].flat().map((value): [string, string] => [name, `${value}`]),
  );
}

export function urlOf(event: HttpEvent, platform: Platform): string {
  const given = pairsOf(event.headers, event.multiValueHeaders).find(
    ([name]) => name.toLowerCase() === 'host',
  )?.[1];
  // The caller chooses it, and must not be able to spoil the URL.
  const host = [given, event.requestContext.domainName].find(
    (each = '') => /^[\w.:-]+$/.test(each) && URL.canParse(`https://${each}`),
  );
  const pairs = pairsOf(event.queryStringParameters, event.multiValueQueryStringParameters);
  // An ALB leaves the query as it was sent, while API Gateway decodes it.
  const query =
    event.rawQueryString ??
    (platform === 'alb'
      ? pairs.map((pair) => pair.join('=')).join('&')
      : `${new URLSearchParams(pairs)}`);
  const path = `${event.rawPath ?? event.path}`
    .replace(/[?#]/g, encodeURIComponent)
    .replace(/^\/?/, '/');
  return `https://${host ?? 'lambda'}${path}${query && `?${query}`}`;
}

export function bytesOf({
  body,
  isBase64Encoded,
}: Pick<HttpEvent, 'body' | 'isBase64Encoded'>): Buffer<ArrayBuffer> | undefined {
  return body == null ? undefined : Buffer.from(`${body}`, isBase64Encoded ? 'base64' : 'utf8');
}

/** A body as text if it is that, and otherwise in base64. */
export function bodyFor(
  bytes: Uint8Array,
  wasBase64 = false,
): { body: string; isBase64Encoded: boolean } {
  const isText = !wasBase64 && isUtf8(bytes);
  return {
    body: Buffer.from(bytes).toString(isText ? 'utf8' : 'base64'),
    isBase64Encoded: !isText,
  };
}
