import type { JSX } from 'preact';
import type { ExperimentResults } from '../src/experiment/results.ts';
import { figureOf } from '../src/served/checks.ts';
import { Facts } from './facts.tsx';
import { count } from './labels.ts';
import { PHASE_TITLES, Timeline } from './timeline.tsx';

const TONES = { held: 'good', broke: 'bad', 'not-recovered': 'bad', inconclusive: '' };

export function ExperimentPage({ results }: { results: ExperimentResults }): JSX.Element {
  const { verdict, sentence, start, rules, phases, recoveredIn } = results;
  const dependencies = [
    ...new Set(phases.flatMap(({ callsPerRequest }) => Object.keys(callsPerRequest))),
  ];
  const recovery =
    recoveredIn === undefined
      ? phases[2] && 'It was not seen to recover'
      : recoveredIn
        ? `${recoveredIn / 1000} s`
        : 'None: all held at once';
  const head = (first: string) => (
    <thead>
      <tr>
        <th>{first}</th>
        {phases.map(({ name }) => (
          <th key={name} class="number">
            {PHASE_TITLES[name]}
          </th>
        ))}
      </tr>
    </thead>
  );
  return (
    <main>
      <header class="top">
        <h1>Mishap experiment</h1>
        <span class="muted">{new Date(start).toLocaleString()}</span>
      </header>
      <section class={`conclusion ${TONES[verdict]}`}>
        <h2>{sentence}</h2>
        <Facts
          facts={{
            Rules: rules.join('; '),
            Faults: phases[1] && count(phases[1].faults, 'call'),
            'To recover': recovery,
          }}
        />
      </section>
      <section>
        <Timeline results={results} />
      </section>
      <section class="checks">
        <table>
          {head('Expectation')}
          <tbody>
            {phases[0]?.checks.map((first, i) => (
              <tr key={`${first.match} ${first.name}`}>
                <td>
                  <code>{first.match}</code> {first.name} ≤ {figureOf(first, first.limit)}
                </td>
                {phases.map(({ name, checks }) => {
                  const { holds, value, requests, needs } = checks[i] ?? first;
                  return (
                    <td key={name} class={holds === false ? 'number failed' : 'number'}>
                      {holds === undefined ? `needs ${needs}` : figureOf(first, value)}{' '}
                      <span class="muted">of {count(requests, 'request')}</span>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <section class="storm">
        <header>
          <h2>Calls for each request</h2>
          <span class="muted">More under the faults means retries</span>
        </header>
        <table>
          {head('Dependency')}
          <tbody>
            {dependencies.map((dependency) => (
              <tr key={dependency}>
                <td>
                  <code>{dependency}</code>
                </td>
                {phases.map(({ name, callsPerRequest: { [dependency]: calls = 0 } }) => (
                  <td
                    key={name}
                    class={
                      calls > 1.2 * (phases[0]?.callsPerRequest[dependency] ?? 0)
                        ? 'number fault'
                        : 'number'
                    }
                  >
                    {calls.toFixed(2)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </main>
  );
}
