import { stripVTControlCharacters } from 'node:util';
import type { Unreached } from '@mishap/node/command';
import { count, unreachedSummary } from '@mishap/node/command';
import { describeSite, masked, numbered, siteKey } from '../engine/site.ts';
import { masksBetween, without } from './masks.ts';
import type { Edit, RunOrders } from './orders.ts';
import { Refusal, RemoteRefusal } from './refusal.ts';
import { eventsOf, type Made, type Run } from './run.ts';

/** What the command does without faults. */
export interface Baseline {
  /** Those that got a reply. */
  calls: Made[];
  /** How many it leaves out, for each reason. */
  leftOut: Record<'intoApp' | 'unanswered' | 'unsteady' | 'background', number>;
  masks: string[];
  /** The second of its two runs. */
  run: Run;
  /** All the runs of the whole command without faults. */
  usual: Run[];
}

const SHOWN_LINES = 20;

/** Runs the command twice, and refuses one that is not fit to be explored. */
export async function takeBaseline(
  launch: (orders: RunOrders) => Promise<Run>,
  { allowUnsteady, matched }: { allowUnsteady: boolean; matched: boolean },
): Promise<Baseline> {
  /** The command has failed in a run without faults. A run with no Mishap in it tells whose doing that is. */
  async function refuseFailure(run: Run, otherwise: string): Promise<never> {
    if (run.endedIn) throw failed(serviceFailure(run), run);
    const isOurs = (await launch({ isBare: true })).ending === 0;
    const ours = `the command passes by itself, but ${describeEnding(run)} under Mishap with no fault. Unless it is flaky, Mishap is the cause: please report this, and leave out the test that fails`;
    throw failed(isOurs ? ours : otherwise, run);
  }

  // Without tracing, which is slow.
  const first = await launch({ edits: ['mocks', 'runners'] });
  refuseRemote(first);
  if (!hasPassed(first))
    await refuseFailure(
      first,
      `the command ${describeEnding(first)} without faults. ${first.ending === 'timed-out' ? 'If it is a server, use --serve' : 'Make it pass, then explore it'}`,
    );
  if (answered(first).length === 0) throw noCalls(first, matched);

  const edits = [...new Set<Edit>(eventsOf(first, 'edited').map(({ edit }) => edit))];
  const isSuite =
    first.calls.some(({ test }) => test) ||
    eventsOf(first, 'unheld').length > 0 ||
    eventsOf(first, 'process').some(({ isRunner }) => isRunner);
  const run = await launch({ traces: true, edits, isProgram: !isSuite && !first.orders.isService });
  refuseRemote(run);
  if (!hasPassed(run)) {
    const advice = 'Make it repeatable: it may keep state between runs';
    await refuseFailure(
      run,
      `the baseline is unsteady: the command passed once, and then ${describeEnding(run)}. ${advice}`,
    );
  }

  const masks = masksBetween(answered(first).filter(isHttp), answered(run).filter(isHttp));
  const renamed = ({ calls }: Run) => numbered(calls.map((call) => masked(call, masks)));
  const [before = [], after = []] = [first, run].map((one) => answered({ calls: renamed(one) }));
  const odd = [...without(before, after), ...without(after, before)];
  // Pools, pings and the way that bytes fall into writes differ from run to run in a sound program.
  // So does the amount of a service's traffic.
  if (odd.some(isHttp) && !allowUnsteady && !run.orders.isService) {
    const names = [
      ...new Set(odd.filter(isHttp).map((call) => describeSite({ ...call, occurrence: 1 }))),
    ];
    throw new Refusal(
      [
        'the baseline is unsteady: two runs without faults did not make the same calls. These differ:',
        ...names.slice(0, 10).map((name) => `  ${name}`),
        'Leave them out with --match, or explore the calls that both runs made with --allow-unsteady',
      ].join('\n'),
    );
  }
  const common = new Set(before.map(siteKey));
  const steady = odd.length > 0 ? after.filter((call) => common.has(siteKey(call))) : after;
  if (steady.length === 0)
    throw new Refusal(
      `the baseline is unsteady: two runs had no call in common${run.orders.isService ? '. If a cache hides them the second time, empty it with --reset' : ''}`,
    );
  const background = steady.filter(({ isBackground }) => isBackground).length;
  if (background === steady.length)
    throw new Refusal(
      'the service made no call that could be failed. None of its calls belongs to its start or to a request of the traffic.',
    );
  const calls = steady.filter(({ isIntoApp, isBackground }) => !isIntoApp && !isBackground);
  if (calls.length === 0)
    throw new Refusal(
      "the command made no call that could be failed. Its only calls are the tests' own requests into the app, and the app called nothing for them.",
    );
  const leftOut = {
    intoApp: steady.length - calls.length - background,
    background,
    unanswered: run.calls.filter((call) => !call.reply && isRequest(call)).length,
    unsteady: Math.max(before.length, after.length) - steady.length,
  };
  return { calls, leftOut, masks, run: { ...run, calls: renamed(run) }, usual: [first, run] };
}

/** Whether runs cannot meet: each call goes to a mock, or to a server of the run's own on a port that it was given. */
export function isSelfContained({ usual }: Baseline): boolean {
  const [before = [], after = []] = usual.map((run) =>
    eventsOf(run, 'listening').map(({ port }) => port),
  );
  const own = new Set(after);
  const isOwn = ({ reply, port = 0 }: Made) => !reply || reply.isMocked || own.has(port);
  return !before.some((port) => own.has(port)) && (usual[1]?.calls.every(isOwn) ?? false);
}

/** A service must still be running when its traffic has passed. */
export const hasPassed = ({ ending, endedIn = 'traffic' }: Run): boolean =>
  ending === 0 && endedIn === 'traffic';

function serviceFailure(run: Run): string {
  const how = describeEnding(run);
  if (run.endedIn === 'reset') return `--reset ${how}`;
  if (run.endedIn === 'service') return `the service ${how} under the traffic, without faults`;
  if (run.endedIn === 'traffic') {
    const advice = run.orders.traces
      ? 'It passed once, so use --reset to undo what it leaves behind'
      : 'Make it pass, then explore it';
    return `the traffic ${how} without faults. ${advice}`;
  }
  if (run.ending !== 'timed-out')
    return `the service ${how} before it was ready. --serve must keep running`;
  const why =
    eventsOf(run, 'listening').length > 0
      ? '--ready gave no success'
      : eventsOf(run, 'process').length > 0
        ? 'it did not listen'
        : 'it started no Node process';
  return `the service was not ready within ${Math.round(run.duration / 1000)} s (see --timeout): ${why}`;
}

const isHttp = ({ protocol }: Made) => !protocol;

const isRequest = ({ protocol, method }: Made) => protocol !== 'tcp' || method !== 'CONNECT';

const answered = ({ calls }: Pick<Run, 'calls'>) => calls.filter(({ reply }) => reply);

export function describeEnding({ ending, duration }: Run): string {
  if (ending === 'timed-out')
    return `did not end within ${Math.round(duration / 1000)} s (see --timeout)`;
  return typeof ending === 'number' ? `exited with ${ending}` : `was ended by ${ending}`;
}

export const remoteHosts = (run: Run): string[] => [
  ...new Set(eventsOf(run, 'remote').map(({ host }) => host)),
];

/** Each process tells its whole list again when that changes. */
export function unreachedIn(run: Run): Unreached[] {
  const all = eventsOf(run, 'unreached').flatMap(({ list }) => list);
  const latest = new Map(all.map(({ what, why }) => [`${what} ${why}`, { what, why }]));
  return [...latest.values()];
}

function refuseRemote(run: Run): void {
  const hosts = remoteHosts(run);
  if (hosts.length === 0) return;
  throw new RemoteRefusal(
    [
      `the command talks to ${hosts.join(', ')}, which is not on this machine. Exploring repeats its calls many times, writes too.`,
      `If that does no harm there, add ${hosts.map((host) => `--allow-remote ${host}`).join(' ')}`,
    ].join('\n'),
  );
}

function failed(message: string, { stdout, stderr }: Run): Refusal {
  const lines = [stdout, stderr]
    .filter((text) => text.trim())
    .flatMap((text) =>
      stripVTControlCharacters(text.slice(-4000)).trimEnd().split(/\r?\n/).slice(-SHOWN_LINES),
    );
  const printed =
    lines.length > 0
      ? ['Its output ends:', ...lines.map((line) => `  ${line.replaceAll('\t', '  ')}`)]
      : [];
  return new Refusal([`${message}.`, ...printed].join('\n'));
}

function noCalls(run: Run, matched: boolean): Refusal {
  const processes = eventsOf(run, 'process');
  const unreached = unreachedIn(run);
  const requests = run.calls.filter(isRequest);
  const reasons: [unknown, string][] = [
    [processes.length === 0, 'It started no Node process, and only those can be explored'],
    [
      processes.some(({ inert }) => inert),
      'Mishap is inert: unset MISHAP, or with NODE_ENV=production add --allow-production',
    ],
    [
      requests.length > 0,
      `${count(requests.length, 'call')} got no reply. Start the server first, or have the mock answer`,
    ],
    [
      run.orders.isService && eventsOf(run, 'request').length === 0,
      'The traffic sent the service no request',
    ],
    [matched, 'If it makes calls, --match takes none of them'],
    [unreached.length > 0, 'Mishap saw none, and could not reach all of it'],
    [
      true,
      'Mishap saw no HTTP request, no connection and no call of a mocked fetch. If the tests replace a whole client or module, use the explore() function with injection points',
    ],
  ];
  const [, reason] = reasons.find(([applies]) => applies) ?? [];
  const more = unreached.length > 0 ? `\n${unreachedSummary(unreached)}` : '';
  return new Refusal(`the command made no call that could be failed. ${reason}.${more}`);
}
