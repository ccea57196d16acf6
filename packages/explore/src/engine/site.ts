// How a call is named, so that it is the same from run to run.
import { foldTokens, ID, nameOf } from '@mishap/adapter';
import type { Call, Protocol } from '@mishap/core';
import { recordedPath, withoutIds } from '@mishap/core/internal';

/** What the calls that are alike share. */
export interface Endpoint {
  /** Left out for HTTP. */
  protocol?: Protocol;
  method: string;
  host: string;
  /** With `:id` for each UUID or long hex segment. */
  path: string;
  /** The names in its query, as in `page&size`. */
  query?: string;
  operation?: string;
  /** The file, the suites and the name of the test that made it. Outside a test, just the file. */
  test?: string[];
  /** The request into the app that caused it, as in `POST /orders`. */
  request?: string;
}

export interface Site extends Endpoint {
  /** Among the calls to its endpoint. The first is 1. */
  occurrence: number;
}

export interface PlannedFault extends Site {
  /** The fault's name. */
  fault: string;
  /** Whether every later call of its kind fails too. */
  lasting?: boolean;
  /** Set while it is from a token, and has yet to meet the call that it stands for. */
  mark?: string;
}

/** The faults of one run. */
export type Plan = readonly PlannedFault[];

/** It holds none of its users' data. */
export function endpointOf(call: Call, operation?: string, test?: string[]): Endpoint {
  const { protocol = 'http', method, host } = call;
  // A name with no value may itself be a value, such as a key or the time.
  const names = [...call.query].flatMap(([name, value]) => (value ? name : []));
  const query = [...new Set(names)].sort().join('&');
  return {
    ...(protocol !== 'http' && { protocol }),
    method,
    host,
    path: protocol === 'http' ? withoutIds(call.path) : recordedPath(call),
    ...(query && { query }),
    ...(operation && { operation }),
    ...(test && { test }),
  };
}

/** Just the name of something that has more. */
export function siteOf({
  protocol,
  method,
  host,
  path,
  query,
  operation,
  occurrence,
  test,
  request,
}: Site): Site {
  return {
    ...(protocol && { protocol }),
    method,
    host,
    path,
    ...(query && { query }),
    ...(operation && { operation }),
    occurrence,
    ...(test && { test }),
    ...(request && { request }),
  };
}

/** With the first of the masks that fits its path. A mask has `:id` for the segments that differ from run to run. */
export function masked<T extends Endpoint>(call: T, masks: readonly string[]): T {
  const segments = call.path.split('/');
  const fits = (mask: string[]) =>
    mask.length === segments.length && mask.every((part, i) => part === ID || part === segments[i]);
  const path = call.protocol ? undefined : masks.find((mask) => fits(mask.split('/')));
  return path ? { ...call, path } : call;
}

/** Gives each call its place among those like it. */
export function numbered<T extends Endpoint>(calls: readonly T[]): (T & Site)[] {
  const counts = new Map<string, number>();
  return calls.map((call) => {
    const occurrence = (counts.get(endpointKey(call)) ?? 0) + 1;
    counts.set(endpointKey(call), occurrence);
    return { ...call, occurrence };
  });
}

export const endpointKey = ({
  protocol,
  method,
  host,
  path,
  operation,
  query,
  test,
  request,
}: Endpoint): string =>
  JSON.stringify([method, host, path, operation, query || undefined, test, protocol, request]);

/** The same for a call and its retries, which may add to the query. */
export const retryKey = (call: Endpoint): string => endpointKey({ ...call, query: '' });

export const siteKey = (site: Site): string => `${endpointKey(site)} ${site.occurrence}`;

/** The same for the same faults in any order. */
export const planKey = (plan: Plan): string =>
  JSON.stringify(plan.map((planned) => `${siteKey(planned)} ${planned.fault}`).sort());

export function describeSite(site: Site): string {
  const { protocol, path, query, operation, occurrence } = site;
  const name = nameOf({ ...siteOf(site), path: protocol ? path : foldTokens(path) });
  const which = [operation, occurrence > 1 && `call ${occurrence}`].filter(Boolean).join(', ');
  return `${name}${query ? `?${query}` : ''}${which && ` (${which})`}`;
}

export const testKey = ({ test }: { test?: readonly string[] | undefined }): string =>
  JSON.stringify(test ?? []);
