import type { JSX } from 'preact';

/** What came of the latest click, if that needs saying. */
export interface Outcome {
  message: string;
  hasFailed?: boolean;
}

/** In sight wherever the page is scrolled to, and after the row that was clicked has gone. */
export function Toast({ outcome, dismiss }: { outcome: Outcome; dismiss(): void }): JSX.Element {
  return (
    <p class="notice offer toast" role={outcome.hasFailed ? 'alert' : 'log'}>
      <span class={outcome.hasFailed ? 'failed' : ''}>{outcome.message}</span>
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </p>
  );
}
