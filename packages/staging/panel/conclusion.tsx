import type { JSX } from 'preact';
import type { Report } from '../src/control/shapes.ts';
import type { Dependency, Figures } from '../src/traffic/dependencies.ts';
import { DependencyName } from './dependencies.tsx';
import { Facts } from './facts.tsx';
import { clock, count, milliseconds } from './labels.ts';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** What the run shows, and no more than that. */
function verdictOf({ ending, rules, dependencies, findings, resetAt }: Report) {
  const faults = sum(rules.map(({ injected }) => injected));
  const struck = dependencies.filter(({ injected }) => injected > 0).length;
  const how =
    ending === 0
      ? 'succeeded'
      : typeof ending === 'number'
        ? `failed with exit code ${ending}`
        : `was ended by ${ending}`;
  if (faults === 0) {
    const why =
      sum(rules.map(({ matched }) => matched)) === 0
        ? 'No rule matched a call'
        : 'Rules matched, but none fired';
    return {
      title: `The command ${how}, and met no fault${resetAt ? ' after the reset' : ''}`,
      tone: 'doubt',
      detail: `${why}, so this run says nothing about how it copes.`,
    };
  }
  const risky = findings.length > 0;
  return {
    title: `The command ${how} under ${count(faults, 'fault')}${risky ? `, with ${count(sum(findings.map((each) => each.count)), 'risky retry', 'risky retries')} suspected` : ''}`,
    tone:
      typeof ending === 'number' && ending !== 0 ? 'bad' : risky || ending !== 0 ? 'doubt' : 'good',
    detail: `The faults struck ${struck} of ${count(dependencies.length, 'dependency', 'dependencies')}.`,
  };
}

const TURNS = {
  stop: 'were stopped',
  limit: 'ended at their time limit',
  outage: 'paused, for trouble with their source,',
  resume: 'were resumed',
};

/** What was done during the run, and so makes a repeat differ. */
function changesIn({ turns, scenario, start }: Report): string[] {
  const when = (time: number) => `after ${(Math.max(0, time - start) / 1000).toFixed(1)} s`;
  const told = turns.map(({ kind, time }) => `${TURNS[kind]} ${when(time)}`).join(', and ');
  const isByHand = turns.some(({ kind }) => kind !== 'limit');
  return [
    ...(told
      ? [`The faults ${told}.${isByHand ? ' In a repeat they go on throughout.' : ''}`]
      : []),
    ...(scenario.wasEdited
      ? [
          'The rules were edited during the run. A repeat has each rule that matched a call, as it last struck, and has it on from the start.',
        ]
      : []),
  ];
}

export function Conclusion({ report }: { report: Report }): JSX.Element {
  const { command, ending, repeat, scenario, seed, resetAt, findings, unreached } = report;
  const { title, tone, detail } = verdictOf(report);
  const facts = {
    Command: <code>{command}</code>,
    [typeof ending === 'number' ? 'Exit code' : 'Signal']: `${ending}`,
    Scenario: (
      <details>
        <summary>{`${scenario.name ?? 'As it ran'}: ${count(scenario.rules, 'rule')}, seed ${seed}`}</summary>
        <pre>{scenario.text}</pre>
      </details>
    ),
    'To repeat it': (
      <>
        {scenario.saveAs && <p>Save the scenario as {scenario.saveAs}, and run</p>}
        <code class="copy">{repeat}</code>
      </>
    ),
  };
  return (
    <>
      <section class={`conclusion ${tone}`}>
        <h2>{title}</h2>
        <p class="muted">{detail}</p>
        {resetAt && (
          <p class="notice item">
            The counts were reset at {clock(resetAt)}. This page knows only of what came after.
          </p>
        )}
        {changesIn(report).map((change) => (
          <p key={change} class="notice item">
            {change}
          </p>
        ))}
        <Facts facts={facts} />
      </section>
      {findings.length > 0 && (
        <section>
          <header>
            <h2>Suspected risky retries</h2>
            <span class="muted">
              Each call repeats one that had just failed. Only your code can say whether it is a
              retry.
            </span>
          </header>
          {findings.map(({ kind, message, count: times }) => (
            <p key={message} class="item">
              <b class="outcome warning">{kind}</b> {message}
              {times > 1 && <span class="muted">{`, and ${times - 1} more like it`}</span>}
            </p>
          ))}
        </section>
      )}
      {report.dependencies.length > 0 && <Comparison dependencies={report.dependencies} />}
      {unreached.length > 0 && (
        <section>
          <h2>Not reached, so without faults</h2>
          {unreached.map(({ what, why }) => (
            <p key={what + why} class="item">
              <code>{what}</code> <span class="muted">{why}</span>
            </p>
          ))}
        </section>
      )}
    </>
  );
}

function Comparison({ dependencies }: { dependencies: Dependency[] }): JSX.Element {
  const share = (n: number, calls: number) => (
    <td class={n ? 'number failed' : 'number muted'}>
      {n ? `${n.toLocaleString()} (${+((100 * n) / calls).toPrecision(2)}%)` : 0}
    </td>
  );
  const row = (label: string, { calls, failed, unanswered, median, p95 }: Figures, tone = '') =>
    calls > 0 && (
      <tr>
        <td class={tone}>{label}</td>
        <td class="number">{calls.toLocaleString()}</td>
        {share(failed, calls)}
        {share(unanswered, calls)}
        <td class="number nowrap">{milliseconds(median)}</td>
        <td class="number nowrap">{milliseconds(p95)}</td>
      </tr>
    );
  return (
    <section>
      <header>
        <h2>Dependencies</h2>
        <span class="muted">
          Every call, matched or not. A time runs to the reply’s head or the error.
        </span>
      </header>
      <table class="dependencies">
        <thead>
          <tr>
            <th>Dependency</th>
            <th class="number">Calls</th>
            <th class="number">Failed</th>
            <th class="number">Never answered</th>
            <th class="number">Median</th>
            <th class="number">p95</th>
          </tr>
        </thead>
        {dependencies.map((dependency) => (
          <tbody key={dependency.protocol + dependency.name}>
            <tr class="group">
              <td colSpan={6}>
                <DependencyName dependency={dependency} />
              </td>
            </tr>
            {row('Without a fault', dependency.plain)}
            {row('With a fault', dependency.faulted, 'fault')}
          </tbody>
        ))}
      </table>
    </section>
  );
}
