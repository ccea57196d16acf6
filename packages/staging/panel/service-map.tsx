import type { MapCell, ServiceMap } from '@mishap/explore/internal';
import { callsText, impactText } from '@mishap/explore/internal';
import type { JSX } from 'preact';

const MEANINGS = {
  unaffected: 'the same reply',
  degraded: 'success, with less',
  fails: 'an error, and it recovers',
  hangs: 'no reply',
  'stays down': 'broken after the fault is over',
  dies: 'the process ends',
};

const classOf = (kind: string) => `impact ${kind.replace(' ', '-')}`;

export function ServiceMapView({ map }: { map: ServiceMap }): JSX.Element {
  return (
    <section class="map">
      <header>
        <h2>What each endpoint does when a dependency fails</h2>
        <span class="muted">The worst case first, with the faults that cause it</span>
      </header>
      <div class="grid">
        <table>
          <thead>
            <tr>
              <td />
              {map.dependencies.map(({ protocol, address }) => (
                <th key={address} scope="col">
                  <b>{protocol}</b>
                  <code>{address}</code>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {map.endpoints.map(({ name, cells }) => (
              <tr key={name}>
                <th scope="row">
                  <code>{name}</code>
                </th>
                {cells.map((cell, i) => (
                  <Cell cell={cell} key={map.dependencies[i]?.address} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="key">
        {Object.entries(MEANINGS).map(([kind, meaning]) => (
          <span key={kind}>
            <b class={classOf(kind)}>{kind}</b> {meaning}
          </span>
        ))}
      </p>
    </section>
  );
}

function Cell({ cell }: { cell: MapCell | null }): JSX.Element {
  const [worst, ...rest] = cell?.impacts ?? [];
  if (!cell || !worst) return <td class="impact none">not called</td>;
  return (
    <td class={classOf(worst.kind)}>
      <strong>{impactText(worst)}</strong>
      {callsText(cell) && <em>{callsText(cell)}</em>}
      <small>under {rest.length > 0 ? worst.faults.join(', ') : 'every fault'}</small>
      {rest.map((one) => (
        <small key={impactText(one)}>
          <b>{impactText(one)}</b> under {one.faults.join(', ')}
        </small>
      ))}
    </td>
  );
}
