import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ServedEndpoint } from '../src/control/shapes.ts';
import { milliseconds } from './labels.ts';

const SHOWN = 8;

export function ServedEndpoints({ endpoints }: { endpoints: ServedEndpoint[] }): JSX.Element {
  const [showsAll, showAll] = useState(false);
  return (
    <section class="served">
      <header>
        <h2>Endpoints</h2>
        <span class="muted">
          The requests that the app has received. An error is a 5xx, or a reply that was cut off.
        </span>
      </header>
      <table>
        <thead>
          <tr>
            <th>Endpoint</th>
            <th class="number">Requests</th>
            <th class="number">Typical</th>
            <th class="number wide-only">p99</th>
            <th class="number">Errors</th>
            <th class="number wide-only">Under way</th>
          </tr>
        </thead>
        <tbody>
          {endpoints
            .slice(0, showsAll ? undefined : SHOWN)
            .map(({ name, requests, median, p99, errors, underWay }) => (
              <tr key={name}>
                <td>
                  <code>{name}</code>
                </td>
                <td class="number">{requests.toLocaleString()}</td>
                <td class="number nowrap">{milliseconds(median)}</td>
                <td class="number nowrap wide-only">{milliseconds(p99)}</td>
                <td class={errors ? 'number failed' : 'number muted'}>{errors.toLocaleString()}</td>
                <td class="number muted wide-only">{underWay.toLocaleString()}</td>
              </tr>
            ))}
        </tbody>
      </table>
      {!showsAll && endpoints.length > SHOWN && (
        <button type="button" class="link" onClick={() => showAll(true)}>
          Show all {endpoints.length} endpoints
        </button>
      )}
    </section>
  );
}
