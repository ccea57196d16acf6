import { foldTokens, nameOf } from '@mishap/adapter';
import type { Call, Protocol } from '@mishap/core';
import { recordedPath, withoutIds } from '@mishap/core/internal';

/** A call, named so that it is the same from run to run. */
export interface Site {
  /** Left out for HTTP. */
  protocol?: Protocol;
  method: string;
  host: string;
  /** With `:id` for each UUID or long hex segment. */
  path: string;
  /** Only with the `operations` option. */
  operation?: string;
  /** Among the calls that are alike in the above. The first is 1. */
  occurrence: number;
}

export interface PlannedFault extends Site {
  /** The fault's name. */
  fault: string;
}

/** The command knows more of a call than the function does. */
export interface CommandSite extends Site {
  /** The names in its query, as in `page&size`. */
  query?: string;
  /** The file, the suites and the name of the test that made it. Outside a test, just the file. */
  test?: string[];
}

export interface CommandFault extends CommandSite, PlannedFault {
  /** Whether every later call of its kind fails too. */
  lasting?: boolean;
  /** Set while it is from a token, and has yet to meet the call that it stands for. */
  mark?: string;
}

/** The faults of one run. */
export type Plan = readonly CommandFault[];

/** A call as a site names it, with none of its users' data. */
export function endpointOf(call: Call): Omit<Site, 'occurrence'> {
  const { protocol = 'http', method, host } = call;
  return protocol === 'http'
    ? { method, host, path: withoutIds(call.path) }
    : { protocol, method, host, path: recordedPath(call) };
}

/** The same for every occurrence of a call. */
export function endpointKey(site: Omit<CommandSite, 'occurrence'>): string {
  const { protocol, method, host, path, operation, query, test } = site;
  return JSON.stringify([method, host, path, operation, query, test, protocol]);
}

/** The same for a call and its retries, which may add to the query. */
export const retryKey = (site: Omit<CommandSite, 'occurrence'>): string =>
  endpointKey({ ...site, query: '' });

export function siteKey(site: CommandSite): string {
  return `${endpointKey(site)} ${site.occurrence}`;
}

/** The fault that a plan has for a call. */
export function faultFor(plan: Plan, site: CommandSite): CommandFault | undefined {
  return plan.find(
    (planned) =>
      planned.mark === undefined &&
      endpointKey(planned) === endpointKey(site) &&
      (planned.lasting
        ? site.occurrence >= planned.occurrence
        : site.occurrence === planned.occurrence),
  );
}

/** The same for the same faults in any order. */
export function planKey(plan: Plan): string {
  return JSON.stringify(plan.map((planned) => `${siteKey(planned)} ${planned.fault}`).sort());
}

export function describeSite(site: CommandSite): string {
  const { protocol, path, query, operation, occurrence } = site;
  const name = nameOf({ ...site, path: protocol ? path : foldTokens(path) });
  const which = [operation, occurrence > 1 && `call ${occurrence}`].filter(Boolean).join(', ');
  return `${name}${query ? `?${query}` : ''}${which && ` (${which})`}`;
}

export function describeFault(planned: CommandFault): string {
  return `${planned.fault} on ${describeSite(planned)}`;
}
