import type { JSX } from 'preact';
import type { Report } from '../src/control/shapes.ts';
import { Calls } from './calls.tsx';
import { Chart, type Point } from './chart.tsx';
import { Conclusion } from './conclusion.tsx';
import { Totals } from './totals.tsx';

const BARS = 60;
/** Among more rules than this, those that never matched are left out. */
const MANY_RULES = 100;

export function ReportPage({ report }: { report: Report }): JSX.Element {
  const { start, end, rules, entries } = report;
  const listed = rules.length > MANY_RULES ? rules.filter((rule) => rule.matched > 0) : rules;
  const matched = rules.reduce((sum, rule) => sum + rule.matched, 0);
  const injected = rules.reduce((sum, rule) => sum + rule.injected, 0);
  const part =
    entries.length < matched
      ? `The last ${entries.length.toLocaleString()} of ${matched.toLocaleString()}`
      : '';
  return (
    <main>
      <header class="top">
        <h1>Mishap report</h1>
        <span class="muted">{`${new Date(start).toLocaleString()} · ${((end - start) / 1000).toFixed(1)} s`}</span>
      </header>
      <Conclusion report={report} />
      <section>
        <header>
          <h2>Timeline</h2>
          <Totals sums={{ matched, injected }} />
        </header>
        <Chart
          points={timeline(report, part ? (entries[0]?.time ?? start) : (report.resetAt ?? start))}
          bars
        />
      </section>
      <section>
        <table>
          <thead>
            <tr>
              <th>Rule</th>
              <th class="number">Matched</th>
              <th class="number">Injected</th>
            </tr>
          </thead>
          <tbody>
            {listed.map((rule) => (
              <tr key={rule.name}>
                <td>{rule.name}</td>
                <td class="number">{rule.matched.toLocaleString()}</td>
                <td class="number">{rule.injected.toLocaleString()}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <section>
        <header>
          <h2>Matched calls</h2>
          <span class="muted">{part}</span>
        </header>
        <Calls entries={entries} />
      </section>
    </main>
  );
}

function timeline({ entries, end }: Report, start: number): Point[] {
  const width = Math.max(1, end - start) / BARS;
  // An empty bar at each end leaves room for the first and the last.
  const points = Array.from({ length: BARS + 2 }, (_, i) => ({
    time: (start + (i - 0.5) * width) / 1000,
    matched: 0,
    injected: 0,
  }));
  for (const { time, injected } of entries) {
    const point = points[
      1 + Math.max(0, Math.min(BARS - 1, Math.floor((time - start) / width)))
    ] as Point;
    point.matched++;
    point.injected += Number(injected);
  }
  return points;
}
