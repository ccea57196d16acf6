import type { Preview } from '../../src/control/shapes.ts';
import type { Choices } from '../../src/traffic/choices.ts';
import type { Dependency, EndpointSummary } from '../../src/traffic/dependencies.ts';
import { kindOf, nameEndpoint } from '../labels.ts';

const CHOICES: Choices = JSON.parse(document.getElementById('choices')?.textContent ?? '{}');
const faultsFor = (kind: string): Fault[] => CHOICES[kind] ?? [];

type Fault = Choices[string][0];
type RuleData = Preview['rule'];

export interface Scope {
  label: string;
  match: RuleData['match'];
  /** For the rule's name. */
  short: string;
}

/** A rule as the form has it. */
export interface Form {
  /** Nothing while it is made from the choices. */
  name: string | undefined;
  scopes: Scope[];
  scope: number;
  faults: Fault[];
  /** -1 for the effects in `written`. */
  fault: number;
  delay: string;
  percent: string;
  /** Minutes, or nothing for no end, or a time that was written. */
  lasting: string;
  /** The rule that it was made from, if that was written in YAML. */
  written: RuleData | undefined;
}

export function formFor(dependency: Dependency, endpoint?: EndpointSummary): Form {
  const { protocol, name, match } = dependency;
  const scopes: Scope[] = [{ label: `Every call to ${name}`, match, short: name }];
  if (endpoint) {
    const short = nameEndpoint(protocol, endpoint).slice(0, 60);
    scopes.unshift({ label: `${short} on ${name}`, match: endpoint.match, short });
  }
  return {
    ...{ name: undefined, scopes, scope: 0, faults: faultsFor(kindOf(dependency)), fault: 0 },
    ...{ delay: '2s', percent: '100', lasting: '10', written: undefined },
  };
}

export const isSlow = ({ faults, fault }: Form): boolean =>
  'latency' in (faults[fault]?.effect ?? {});

/** As in `503` or `hang`. */
function wordFor(value: unknown): string {
  if (Object(value) !== value) return `${value}`;
  const [key = '', inner] = Object.entries(value as object)[0] ?? [];
  const words: Record<string, string> = {
    latency: 'slow',
    truncate: 'cut',
    afterResponse: 'lost reply',
  };
  return words[key] ?? (inner === null ? key : wordFor(inner));
}

export function nameFor({ name, scopes, scope, faults, fault }: Form): string {
  return name ?? `${wordFor(faults[fault]?.effect ?? 'fault')} for ${scopes[scope]?.short}`;
}

/** `now` is the server's time. */
export function ruleOf(form: Form, now: number): object {
  const { written, lasting, percent } = form;
  const effect = isSlow(form) ? { latency: form.delay } : form.faults[form.fault]?.effect;
  const end = /^\d+$/.test(lasting) && Math.ceil(now / 1000 + Number(lasting) * 60) * 1000;
  return {
    name: nameFor(form) || undefined,
    enabled: written?.enabled,
    expires: end ? new Date(end).toISOString() : lasting || undefined,
    match: form.scopes[form.scope]?.match,
    probability: Number(percent) === 100 ? undefined : `${percent}%`,
    effects: effect ? [effect] : written?.effects,
  };
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** What the form cannot show of a rule, it keeps as written. */
export function formOf(rule: RuleData, before: Form | undefined): Form {
  const { match, effects } = rule;
  const words = typeof match === 'string' ? [match.toLowerCase()] : Object.keys(match);
  const kind = words.find((word) => Object.hasOwn(CHOICES, word));
  const known = before?.scopes.findIndex((scope) => same(scope.match, match)) ?? -1;
  const label = typeof match === 'string' ? match : JSON.stringify(match);
  const faults = before && known >= 0 ? before.faults : faultsFor(kind ?? 'http');
  // A gate on the only effect is as good as one on the rule.
  const { probability = rule.probability, ...effect } = { ...effects[0] };
  const isSimple =
    effects.length === 1 && (rule.probability === undefined || !effects[0]?.probability);
  const delay = effect.latency as string | undefined;
  const fits = (each: Fault) =>
    same('latency' in each.effect ? { latency: delay ?? '' } : each.effect, effect);
  const fault = isSimple ? faults.findIndex(fits) : -1;
  const share = (fault < 0 ? rule.probability : (probability as number | undefined)) ?? 1;
  return {
    name: rule.name ?? '',
    scopes: before && known >= 0 ? before.scopes : [{ label, match, short: label }],
    scope: Math.max(0, known),
    faults,
    fault,
    delay: delay ?? '2s',
    percent: `${+(share * 100).toFixed(4)}`,
    lasting: rule.expires ?? '',
    written: rule,
  };
}
