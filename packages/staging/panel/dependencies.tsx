import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TrafficState } from '../src/control/shapes.ts';
import type { Dependency, EndpointSummary } from '../src/traffic/dependencies.ts';
import { count, kindOf, milliseconds, nameEndpoint } from './labels.ts';

const DEPENDENCIES = 12;
const ENDPOINTS = 6;

/** Nothing if rules cannot be added. */
type OnAdd = ((dependency: Dependency, endpoint?: EndpointSummary) => void) | undefined;

export function Dependencies({
  traffic,
  onAdd,
}: {
  traffic: TrafficState;
  onAdd: OnAdd;
}): JSX.Element {
  const { dependencies, omitted } = traffic;
  const [showsAll, showAll] = useState(false);
  const shown = showsAll ? dependencies : dependencies.slice(0, DEPENDENCIES);
  return (
    <section>
      <header>
        <h2>Dependencies</h2>
        <span class="muted">
          What the app has called, matched or not. Calls are counted while a panel is open, and for
          a while after.
        </span>
      </header>
      {dependencies.length === 0 ? (
        <p class="empty">No call yet. Use the app, and what it calls appears here.</p>
      ) : (
        <table class="dependencies">
          <thead>
            <tr>
              <th>Dependency</th>
              <th class="number">Calls</th>
              <th class="number">Typical</th>
              <th class="number">Failed</th>
              <th class="number wide-only">Unanswered</th>
              <th class="number wide-only">Faults</th>
              {onAdd && <th class="wide-only" />}
            </tr>
          </thead>
          {shown.map((dependency) => (
            <Rows
              key={dependency.protocol + dependency.name}
              dependency={dependency}
              onAdd={onAdd}
            />
          ))}
        </table>
      )}
      {shown.length < dependencies.length && (
        <button type="button" class="link" onClick={() => showAll(true)}>
          Show all {dependencies.length} dependencies
        </button>
      )}
      {omitted > 0 && (
        <p class="muted">
          The table is full, so it leaves out {count(omitted, 'call')} to other hosts.
        </p>
      )}
    </section>
  );
}

export function DependencyName({ dependency }: { dependency: Dependency }): JSX.Element {
  return (
    <>
      <span class="kind">{kindOf(dependency)}</span> <b>{dependency.name}</b>
    </>
  );
}

function Rows({ dependency, onAdd }: { dependency: Dependency; onAdd: OnAdd }): JSX.Element {
  const { protocol, name, endpoints, error } = dependency;
  const [showsAll, showAll] = useState(false);
  const shown = showsAll ? endpoints : endpoints.slice(0, ENDPOINTS);

  function cells(
    { calls, median, failed, unanswered, injected }: Dependency | EndpointSummary,
    what: string,
    endpoint?: EndpointSummary,
  ) {
    return (
      <>
        <td class="number">{calls.toLocaleString()}</td>
        <td class="number nowrap">{milliseconds(median)}</td>
        <td class={failed ? 'number failed' : 'number muted'}>
          {failed.toLocaleString()}
          {unanswered > 0 && (
            <small class="narrow-only failed">{unanswered.toLocaleString()} unanswered</small>
          )}
        </td>
        <td class={`number wide-only ${unanswered ? 'failed' : 'muted'}`}>
          {unanswered.toLocaleString()}
        </td>
        <td class={`number wide-only ${injected ? 'fault' : 'muted'}`}>
          {injected.toLocaleString()}
        </td>
        {onAdd && (
          <td class="action">
            {endpoint?.method !== '*' && (
              <button
                type="button"
                aria-label={`Add fault to ${what}`}
                onClick={() => onAdd(dependency, endpoint)}
              >
                Add fault
              </button>
            )}
          </td>
        )}
      </>
    );
  }

  return (
    <tbody>
      <tr class="group">
        <td>
          <DependencyName dependency={dependency} />{' '}
          {error && <small class="muted">Last real failure: {error}</small>}
        </td>
        {cells(dependency, `${kindOf(dependency)} ${name}`)}
      </tr>
      {shown.map((endpoint) => {
        const what = nameEndpoint(protocol, endpoint);
        return (
          <tr key={`${endpoint.method} ${endpoint.path}`}>
            <td>
              <code>{what}</code>
            </td>
            {cells(endpoint, `${what} on ${name}`, endpoint)}
          </tr>
        );
      })}
      {shown.length < endpoints.length && (
        <tr>
          <td colSpan={7}>
            <button type="button" class="link" onClick={() => showAll(true)}>
              Show all {endpoints.length} endpoints
            </button>
          </td>
        </tr>
      )}
    </tbody>
  );
}
