import type { JSX } from 'preact';

type Sums = Record<'matched' | 'injected', number>;

/** The two sums, which also serve as the chart's legend. `rates` are per second. */
export function Totals({ sums, rates }: { sums: Sums; rates?: Sums | undefined }): JSX.Element {
  return (
    <p class="totals">
      {(['matched', 'injected'] as const).map((key) => (
        <span key={key} class={key}>
          <b>{sums[key].toLocaleString()}</b> {key} in all
          {rates && `, ${rates[key].toLocaleString([], { maximumFractionDigits: 1 })}/s now`}
        </span>
      ))}
    </p>
  );
}
