import type { State } from '../../src/control/shapes.ts';
import { call, type Request, read, rulePath } from '../api.ts';
import type { Form } from './form.ts';

/** A rule as it was read. */
export interface Original {
  name: string;
  position: number;
  text: string;
  version: string | undefined;
}

/** What the editor opens with: a rule that exists, the form for a new one, or with neither an example. */
export interface Draft {
  original?: Original;
  form?: Form;
}

/** It is refused unless the scenario has one of these versions. */
export async function readRule(
  name: string,
  position: number,
  versions: Request['version'],
): Promise<Original> {
  const response = await call('GET', rulePath(name, position), { version: versions });
  const version = response.headers.get('etag')?.replace(/^(W\/)?"|"$/g, '');
  return { name, position, text: await response.text(), version };
}

/** After somebody else's change: the rule as it is now, if it can be told, and what another save would do. */
export async function findAgain(
  before: Original,
): Promise<{ original: Original | undefined; advice: string }> {
  const { name } = before;
  const { rules, version } = await read<State>(
    'GET',
    `state?${new URLSearchParams({ filter: name })}`,
  );
  const [found, twin] = rules.filter((rule) => rule.name === name);
  const changed = 'The scenario has changed since you opened this rule';
  if (!found || twin)
    return {
      original: undefined,
      advice: `${changed}, and no one rule has its name now. Save again to add yours as a new rule.`,
    };
  const original = await readRule(name, found.position as number, version);
  return {
    original,
    advice:
      original.text === before.text
        ? `${changed}, but this rule has not. Save again to apply your edit.`
        : `${changed}. Save again to replace what the rule says now:\n\n${original.text}`,
  };
}
