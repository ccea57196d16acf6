import type { JSX } from 'preact';
import type { InstanceState } from '../src/control/shapes.ts';

export function Fleet({ instances }: { instances: InstanceState[] }): JSX.Element {
  return (
    <section>
      <header>
        <h2>Instances</h2>
        <span class="muted">{instances.length} following this source</span>
      </header>
      <table>
        <thead>
          <tr>
            <th>Host</th>
            <th>Process</th>
            <th>Status</th>
            <th class="number wide-only">Seed</th>
            <th class="number">Matched</th>
            <th class="number">Injected</th>
          </tr>
        </thead>
        <tbody>
          {instances.map(({ id, host, pid, enabled, inert, current, seed, matched, injected }) => (
            <tr key={id}>
              <td>{host}</td>
              <td>{pid}</td>
              <td>{`${inert ? `inert, with ${inert}` : enabled ? 'running the rules' : 'stopped'}${current ? '' : ', on another document'}`}</td>
              <td class="number wide-only">{seed}</td>
              <td class="number">{matched.toLocaleString()}</td>
              <td class="number">{injected.toLocaleString()}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
