import {
  afterText,
  alsoText,
  type Defect,
  type ExploreResults,
  faultLabel,
} from '@mishap/explore/internal';
import type { JSX } from 'preact';
import { Facts } from './facts.tsx';
import { ServiceMapView } from './service-map.tsx';

export function ExplorePage({ results }: { results: ExploreResults }): JSX.Element {
  const { command, service, map, findings, warnings, summary, complete } = results;
  const [headline = '', tally] = summary.slice(-2);
  return (
    <main>
      <header class="top">
        <h1>{headline.slice(0, -1)}</h1>
        <code>{`mishap explore ${service ? `--serve '${service}' ` : ''}-- ${command}`}</code>
      </header>
      {[...summary.slice(0, -2), tally].map((line) => (
        <p class="muted" key={line}>
          {line}
        </p>
      ))}
      {!complete && <p class="notice">It stopped early, so some faults were not tried.</p>}
      {map && <ServiceMapView map={map} />}
      {findings.map((finding) => (
        <section key={finding.id + finding.replay}>
          <Block defect={finding} tone="finding" />
        </section>
      ))}
      {warnings.length > 0 && (
        <section>
          <h2>Warnings</h2>
          {warnings.map((warning) => (
            <details key={warning.replay + warning.verdict}>
              <summary>
                <b class="outcome warning">{warning.verdict}</b> <code>{warning.call.name}</code>{' '}
                <span class="muted">{warning.calledFrom}</span>
              </summary>
              <Block defect={warning} />
            </details>
          ))}
        </section>
      )}
      <Grid results={results} />
    </main>
  );
}

function Block({ defect, tone }: { defect: Defect; tone?: 'finding' }): JSX.Element {
  const code = (text: string | undefined) => text && <code>{text}</code>;
  const facts = {
    Error: code(defect.error),
    Fault: `${faultLabel(defect)}: ${defect.meaning}`,
    Endpoint: code(defect.endpoint),
    Call: code(defect.call.name),
    After: afterText(defect.after),
    Test: code(defect.test),
    'Your line': code(defect.calledFrom),
    'At fault': code(defect.lineAtFault),
    'In library': code(defect.inLibrary),
    'Also under': alsoText(defect),
    Replay: code(defect.replayCommand),
  };
  return (
    <>
      {tone ? (
        <h2>
          <span class={`outcome ${tone}`}>{defect.verdict}</span> {defect.known && '(known) '}
          {defect.message}
        </h2>
      ) : (
        <p>{defect.message}</p>
      )}
      <Facts facts={facts} />
    </>
  );
}

function Grid({ results: { grid, findings, warnings } }: { results: ExploreResults }): JSX.Element {
  const faults = [...new Set(grid.flatMap(({ outcomes }) => outcomes.map(({ fault }) => fault)))];
  const toneOf = (outcome: string) => {
    const is = ({ verdict }: Defect) => verdict === outcome;
    return findings.some(is) ? 'finding' : warnings.some(is) ? 'warning' : outcome;
  };
  return (
    <section>
      <header>
        <h2>Calls against faults</h2>
        <span class="muted">An empty cell was not tried</span>
      </header>
      <div class="grid">
        <table>
          <thead>
            <tr>
              <th>Call</th>
              {faults.map((fault) => (
                <th key={fault}>{fault}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {grid.map(({ call, after, test, endpoint, calledFrom, alike, outcomes }) => (
              <tr key={`${call} ${test} ${endpoint} ${afterText(after)}`}>
                <td>
                  <code>{call}</code>
                  <div class="muted">
                    {[
                      after && `after ${afterText(after)}`,
                      endpoint && `for ${endpoint}`,
                      calledFrom,
                      test,
                      alike > 1 && `and ${alike - 1} like it`,
                    ]
                      .filter(Boolean)
                      .join(' · ')}
                  </div>
                </td>
                {faults.map((fault) => {
                  const outcome = outcomes.find((one) => one.fault === fault)?.outcome;
                  return (
                    <td key={fault}>
                      {outcome && (
                        <span class={`outcome ${toneOf(outcome)}`}>
                          {outcome.replace(/^(failed|not)-/, '$1 ')}
                        </span>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
