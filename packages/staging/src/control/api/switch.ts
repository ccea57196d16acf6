import type { Scenario } from '@mishap/core';
import { show, toMilliseconds } from '@mishap/core/internal';
import { httpError } from '@mishap/node/internal';
import type { Editor } from '../../documents/editor.ts';
import { whyInert } from '../../documents/inert.ts';
import type { Instance } from '../../sources/source.ts';
import { type Confirmation, untilRestart } from '../../stop/confirmation.ts';
import { killSwitchOf } from '../../stop/kill-switch.ts';

export const forbidding = (why: string): string => `The environment forbids it: ${why}.`;

export interface Switch {
  readonly thrown: boolean;
  /** When the faults end by themselves, if the scenario does not know. */
  readonly until?: number | undefined;
  stop(): Promise<void> | void;
  /** `until` is when the faults are to end by themselves: `null` for never, nothing for as it is. */
  resume(until?: number | null): Promise<void> | void;
  limit(until: number | null): Promise<void> | void;
  confirmation(instances: Instance[] | undefined): Confirmation;
}

export function switchOf(chaos: Scenario, editor: Editor | undefined): Switch {
  if (editor) return killSwitchOf(editor);
  let until: number | undefined;
  let timer: NodeJS.Timeout | undefined;
  function stop(): void {
    chaos.enabled = false;
  }
  function limit(end: number | null): void {
    clearTimeout(timer);
    until = end ?? undefined;
    if (end) timer = setTimeout(stop, end - Date.now()).unref();
  }
  return {
    get thrown() {
      return !chaos.enabled;
    },
    get until() {
      return until;
    },
    stop,
    resume(end) {
      chaos.enabled = true;
      const why = whyInert(chaos);
      if (why) throw httpError(409, `The scenario cannot be enabled. ${forbidding(why)}`);
      if (end !== undefined || (until ?? 0) <= Date.now()) limit(end ?? null);
    },
    limit,
    confirmation: () => untilRestart('the rules are written in code'),
  };
}

const LONGEST = 24 * 24 * 3_600_000;

/** What the body says of when the faults end. */
export function parseEnd(body: Uint8Array): number | null | undefined {
  const text = new TextDecoder().decode(body).trim();
  if (!text) return undefined;
  const example = 'like {"for": "10m"}, or {"for": null} for no limit';
  let given: unknown;
  try {
    const { for: duration, ...others } = JSON.parse(text);
    given = duration;
    if (Object.keys(others).length > 0) throw new TypeError();
  } catch {
    throw httpError(400, `The body must be empty, or JSON ${example}`);
  }
  if (given == null) return given;
  try {
    const ms = toMilliseconds('', '', given as string);
    if (ms > 0 && ms <= LONGEST) return Date.now() + Math.ceil(ms);
  } catch {
    // Refused below, in the API's words.
  }
  throw httpError(
    400,
    `"for" must be a duration of up to 24 days, ${example}, but got ${show(given)}`,
  );
}
