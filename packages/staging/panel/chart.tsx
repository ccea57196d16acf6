import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';

/** `time` is in seconds since 1970. */
export interface Point {
  time: number;
  matched: number;
  injected: number;
}

const HEIGHT = 190;

/** At least twenty seconds, up to the newest point. Both ends are null until there is one. */
function liveWindow(oldest: number | null, newest: number | null): uPlot.Range.MinMax {
  const end = newest ?? Date.now() / 1000;
  return [Math.min(oldest ?? end, end - 20), end];
}

/** Matched against injected calls over time. */
export function Chart({ points, bars }: { points: Point[]; bars?: boolean }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);

  useEffect(() => {
    const element = box.current as HTMLDivElement;
    const color =
      (name: string, alpha = '') =>
      () =>
        getComputedStyle(element).getPropertyValue(`--${name}`).trim() + alpha;
    const axis = {
      stroke: color('muted'),
      grid: { stroke: color('line'), width: 1 },
      ticks: { show: false },
      font: '12px system-ui',
    };
    const series = (name: string): uPlot.Series => ({
      stroke: color(name),
      fill: color(name, bars ? '' : '26'),
      width: bars ? 0 : 2,
      points: { show: false },
      ...(bars && { paths: uPlot.paths.bars?.({ size: [0.8, 40] }) }),
    });
    const clock = (seconds: number, step: number) =>
      new Date(seconds * 1000).toLocaleTimeString([], {
        hour: '2-digit',
        minute: '2-digit',
        second: '2-digit',
        hourCycle: 'h23',
        fractionalSecondDigits: step < 1 ? 2 : undefined,
      });
    const chart = new uPlot(
      {
        width: element.clientWidth,
        height: HEIGHT,
        legend: { show: false },
        cursor: { show: false },
        scales: {
          x: { range: (_, min, max) => (bars ? [min, max] : liveWindow(min, max)) },
          y: { range: (_, __, max) => [0, Math.max(4, (max ?? 0) * 1.1)] },
        },
        axes: [
          {
            ...axis,
            size: 28,
            space: 100,
            values: (_, ticks, __, ___, step) => ticks.map((tick) => clock(tick, step)),
          },
          {
            ...axis,
            size: 44,
            incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 1e5, 1e6],
          },
        ],
        series: [{}, series('matched'), series('injected')],
      },
      [[], [], []],
      element,
    );
    plot.current = chart;
    const observer = new ResizeObserver(() =>
      chart.setSize({ width: element.clientWidth, height: HEIGHT }),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, [bars]);

  useEffect(() => {
    plot.current?.setData(
      (['time', 'matched', 'injected'] as const).map((key) =>
        points.map((point) => point[key]),
      ) as uPlot.AlignedData,
    );
  }, [points]);

  return (
    <div class="chart" ref={box} role="img" aria-label="Matched and injected calls over time" />
  );
}
