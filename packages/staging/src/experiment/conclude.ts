import { shareableDocument, shareableText } from '@mishap/adapter';
import { count } from '@mishap/node/command';
import { type DocumentData, type ExpectData, isOn } from '../documents/rules/data.ts';
import { summaryOf } from '../documents/rules/summary.ts';
import { breachIn, type Check, checksOf, describeBreach, figureOf } from '../served/checks.ts';
import { addSlice, type Ledger, noSlice, SLOT } from '../served/ledger.ts';
import type { Happening } from './conduct.ts';
import type { ExperimentResults, ExperimentVerdict, PhaseResult } from './results.ts';

const MAX_POINTS = 240;
/** The last stretch of a recovery that has not come, by which it is judged. */
const LAST = 10_000;

const seconds = (ms: number) => `${+(ms / 1000).toFixed(ms < 10_000 ? 1 : 0)} s`;
const isBroken = ({ holds }: Pick<Check, 'holds'>) => holds === false;

function tooFew({ match, name, requests, needs }: Check, when: string): string {
  return `${match} got ${count(requests, 'request')} ${when}, and its ${name === 'errors' ? 'share of errors' : name} needs ${needs}`;
}

/** The verdict, and the sentence that follows it. */
function judge(
  data: DocumentData,
  ledger: Ledger,
  happening: Happening,
  rules: string[],
): [ExperimentVerdict, string] {
  const {
    phases: [before, faults, recovery],
    upset,
    recoveredAt,
  } = happening;
  const expect = data.expect as ExpectData[];
  const now = Date.now();
  const slicesOf = (phase: typeof before) => (phase ? ledger.between(phase.from, phase.to) : []);
  if (!faults) {
    const checks = checksOf(expect, ledger.between(before?.from ?? 0), now);
    const broken = checks.find(isBroken) ?? breachIn(expect, slicesOf(before), now);
    const silent = checks.find(({ requests }) => requests === 0);
    const why =
      upset?.reason ?? (broken ? describeBreach(broken) : `no request matched ${silent?.match}`);
    return ['inconclusive', `before any fault, ${why}`];
  }

  const under = `under ${rules.slice(0, 2).join(' and ')}${rules.length > 2 ? ` and ${rules.length - 2} more` : ''}`;
  const checks = checksOf(expect, slicesOf(faults), now, true);
  const breach = happening.breach ?? checks.find(isBroken);
  const lasted = seconds(faults.to - faults.from);
  const stopped = happening.breach ? `, so the faults were stopped after ${lasted}` : '';
  const story = breach ? `${under}, ${describeBreach(breach)}${stopped}` : `${under} for ${lasted}`;
  // Its last report may have died with it.
  if (upset?.isFatal) return ['not-recovered', `${story}; then ${upset.reason}`];
  if (!slicesOf(faults).some(([, slice]) => slice.faults > 0))
    return [
      'inconclusive',
      `no fault fired in ${lasted}${upset ? `, and ${upset.reason}` : ". Check that a rule matches the service's calls"}`,
    ];
  if (upset) return ['inconclusive', `${story}; then ${upset.reason}`];
  if (!recovery || recoveredAt === undefined) {
    // Requests that hang from the faults on are all that a stalled client sends.
    const stretches = [
      ledger.between(Math.max(recovery?.from ?? 0, now - LAST)),
      slicesOf(recovery),
    ];
    const last = stretches.flatMap((slices) => checksOf(expect, slices, now, true));
    const still = last.find((check) => isBroken(check) || check.isClear);
    const hanging = ledger
      .between(faults.from, now - 2 * SLOT)
      .flatMap(([, { matched }]) => Object.values(matched))
      .reduce((sum, { unanswered }) => sum + unanswered, 0);
    const later = `${seconds((recovery?.to ?? 0) - (recovery?.from ?? 0))} after the faults`;
    if (still) return ['not-recovered', `${story}; ${later}, ${describeBreach(still)}`];
    if (hanging > 1 && breach)
      return ['not-recovered', `${story}; ${later}, ${hanging} requests were still unanswered`];
    const few = checksOf(expect, slicesOf(recovery), now, true).find(({ holds }) => !holds);
    return [
      'inconclusive',
      `${story}; ${few ? tooFew(few, 'after the faults') : '--recover was too short to tell'}`,
    ];
  }
  const delay = recoveredAt - recovery.from;
  if (breach)
    return ['broke', `${story}; it recovered ${delay > 0 ? `in ${seconds(delay)}` : 'at once'}`];
  const few = checks.find(({ holds }) => !holds);
  if (few) return ['inconclusive', tooFew(few, 'under the faults')];
  const after = checksOf(expect, slicesOf(recovery), now, true).find(isBroken);
  if (after)
    return [
      'broke',
      `${story} all held, but afterwards ${describeBreach(after)}; it recovered in ${seconds(delay)}`,
    ];
  const kept = checks.map(
    (check) =>
      `${check.match} ${check.name} ${figureOf(check, check.value)} (limit ${figureOf(check, check.limit)})`,
  );
  return [
    'held',
    `${story}, every expectation held: ${kept.slice(0, 4).join(', ')}${kept.length > 4 ? ' and more' : ''}`,
  ];
}

export function resultsOf(
  data: DocumentData,
  ledger: Ledger,
  happening: Happening,
): ExperimentResults {
  const expect = data.expect as ExpectData[];
  const rules = shareableDocument(data.rules.filter(isOn)).map((rule) =>
    rule.name ? `"${rule.name}"` : `"${summaryOf(rule)}"`,
  );
  const [verdict, story] = judge(data, ledger, happening, rules);
  const now = Date.now();
  const start = happening.phases[0]?.from ?? now;
  const end = happening.phases.at(-1)?.to ?? now;
  const phases = happening.phases.map(({ name, from, to }): PhaseResult => {
    const slices = ledger.between(from, to);
    const { requests, faults, calls } = slices
      .map(([, slice]) => slice)
      .reduce(addSlice, noSlice());
    const each = Object.entries(calls).map(([dependency, total]) => [
      dependency,
      +(total / (requests || 1)).toFixed(2),
    ]);
    const checks = checksOf(expect, slices, now, true).map(({ isClear: _, ...check }) => ({
      ...check,
      match: shareableText(check.match),
    }));
    return {
      name,
      from: from - start,
      to: to - start,
      requests,
      faults,
      checks,
      callsPerRequest: Object.fromEntries(each),
    };
  });
  const step = Math.ceil((end - start) / MAX_POINTS / SLOT) * SLOT || SLOT;
  const steps = Array.from({ length: Math.ceil((end - start) / step) }, (_, i) =>
    checksOf(expect, ledger.between(start + i * step, start + (i + 1) * step), now, true),
  );
  const recovery = happening.phases[2];
  const heading = {
    held: 'Held',
    broke: 'Broke',
    'not-recovered': 'Not recovered',
    inconclusive: 'Inconclusive',
  }[verdict];
  return {
    version: 1,
    verdict,
    sentence: shareableText(`${heading}: ${story}.`),
    start,
    rules: rules.map((rule) => rule.slice(1, -1)),
    phases,
    stoppedEarly: Boolean(happening.breach),
    recoveredIn:
      recovery && happening.recoveredAt !== undefined
        ? happening.recoveredAt - recovery.from
        : undefined,
    timeline: checksOf(expect, [], now).map(({ match, name, limit }, index) => ({
      match: shareableText(match),
      name,
      limit,
      points: steps.flatMap((checks, i): [number, number][] => {
        const value = checks[index]?.value;
        return value === undefined ? [] : [[i * step, value]];
      }),
    })),
  };
}
