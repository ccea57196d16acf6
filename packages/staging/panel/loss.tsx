import type { JSX } from 'preact';
import type { State } from '../src/control/shapes.ts';
import { count } from './labels.ts';
import type { Live } from './use-live.ts';

interface Props {
  state: State;
  live: Live;
  attempt(work: Promise<unknown>): void;
}

/** Rules that have gone from the source. They may have been meant to, so they do not come back unasked. */
export function Loss({
  state: { loss, source, version },
  live,
  attempt,
}: Props): JSX.Element | null {
  if (!loss) return null;
  const { rules, names, isWhole } = loss;
  const which = names.length > 0 ? `: ${names.join(', ')}${rules > names.length ? ', …' : ''}` : '';
  const button = (label: string, method: string) => (
    <button type="button" onClick={() => attempt(live.send(method, 'lost', { version }))}>
      {label}
    </button>
  );
  return (
    <p class="notice offer" role="alert">
      <span>
        {isWhole
          ? `${source?.name} has lost its scenario, with ${count(rules, 'rule')}${which}.`
          : `A change to ${source?.name} has removed ${count(rules, 'rule')} that came from the panel${which}.`}
      </span>
      {source?.edits !== 'nowhere' && button('Put back', 'POST')}
      {button('Forget', 'DELETE')}
    </p>
  );
}
