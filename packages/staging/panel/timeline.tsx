import type { JSX } from 'preact';
import type { ExperimentResults } from '../src/experiment/results.ts';
import { figureOf } from '../src/served/checks.ts';

export const PHASE_TITLES = {
  before: 'Before',
  faults: 'Under the faults',
  recovery: 'Recovery',
} as const;

const [WIDTH, LEFT, TOP, ROW, PLOT] = [1000, 70, 26, 130, 84];

/** A row for each check, over the phases. */
export function Timeline({ results }: { results: ExperimentResults }): JSX.Element {
  const { phases, timeline, recoveredIn } = results;
  const end = phases.at(-1)?.to || 1;
  const x = (time: number) => LEFT + ((WIDTH - LEFT - 20) * time) / end;
  const bottom = TOP + ROW * timeline.length;
  const recovered = recoveredIn ? x((phases[2]?.from ?? 0) + recoveredIn) : undefined;
  return (
    <svg
      class="timeline"
      viewBox={`0 0 ${WIDTH} ${bottom + 22}`}
      role="img"
      aria-label="Each expectation over the three phases"
    >
      {phases.map(({ name, from, to }) => (
        <g key={name} class={name}>
          <rect x={x(from)} width={x(to) - x(from)} height={bottom} />
          <text x={x(from) + 6} y={17} class="title">
            {PHASE_TITLES[name]}
          </text>
          <text x={x(to)} y={bottom + 16} text-anchor="middle">
            {Math.round(to / 1000)} s
          </text>
        </g>
      ))}
      {recovered && <line class="recovered" x1={recovered} x2={recovered} y1={TOP} y2={bottom} />}
      {timeline.map((row, i) => {
        const { match, name, limit, points } = row;
        const most = Math.max(limit * 1.3, ...points.map(([, value]) => value)) || 1;
        const base = TOP + ROW * (i + 1) - 12;
        const y = (value: number) => base - (PLOT * value) / most;
        const step = Math.min(
          end / 8,
          ...points.slice(1).map(([at], k) => at - (points[k]?.[0] ?? 0)),
        );
        return (
          <g key={`${match} ${name}`}>
            <text x={LEFT + 6} y={base - PLOT - 10} class="title">
              {match} · {name}
            </text>
            {points.map(([at, value]) => (
              <rect
                key={at}
                class={value > limit ? 'over' : 'under'}
                x={x(at)}
                width={Math.max(1, x(Math.min(at + step, end)) - x(at) - 1)}
                y={Math.min(y(value), base - 2)}
                height={Math.max(2, base - y(value))}
              >
                <title>{figureOf(row, value)}</title>
              </rect>
            ))}
            <line class="limit" x1={LEFT} x2={x(end)} y1={y(limit)} y2={y(limit)} />
            {[limit, ...(y(limit) - y(most) > 16 ? [most] : [])].map((value) => (
              <text key={value} x={LEFT - 6} y={y(value) + 4} text-anchor="end">
                {value === limit && '≤ '}
                {figureOf(row, value)}
              </text>
            ))}
          </g>
        );
      })}
    </svg>
  );
}
