import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RuleStatus, State } from '../src/control/shapes.ts';
import { minutesUntil } from './labels.ts';
import { isBlind } from './status.ts';

interface Props {
  rule: RuleStatus;
  position: number;
  state: State;
  patch(change: object): void;
  edit(): void;
  remove(): void;
}

export function RuleRow({ rule, position, state, patch, edit, remove }: Props): JSX.Element {
  const { name, enabled, summary, expires, probability = 1 } = rule;
  const left = expires && minutesUntil(expires, state.now);
  const [error, setError] = useState<string>();
  const [confirming, setConfirming] = useState(false);
  const percent = +(probability * 100).toFixed(4);

  function setProbability({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    const isValid = field.checkValidity();
    setError(isValid ? undefined : `A probability is from 0% to 100%, but got "${field.value}"`);
    if (isValid) patch({ probability: +(field.valueAsNumber / 100).toPrecision(12) });
  }

  // `aria-disabled`, because a disabled button would lose the keyboard's focus.
  const move = (label: string, sign: string, to: number, blocked: boolean) => (
    <button
      type="button"
      aria-label={`Move ${name} ${label}`}
      aria-disabled={blocked}
      onClick={() => blocked || patch({ position: to })}
    >
      {sign}
    </button>
  );

  return (
    <li class={enabled ? 'rule' : 'rule off'}>
      <button
        type="button"
        class="switch"
        role="switch"
        aria-checked={enabled}
        aria-label={name}
        onClick={() => patch({ enabled: !enabled })}
      />
      <div class="what">
        <span>
          <b>{name}</b>{' '}
          {typeof left === 'number' && (
            <span class="muted nowrap">{left > 0 ? `ends in ${left} min` : 'has ended'}</span>
          )}
        </span>
        {summary && <code>{summary}</code>}
      </div>
      {!isBlind(state) && (
        <span class="counts muted">
          <b class="fault">{rule.injected.toLocaleString()}</b> of {rule.matched.toLocaleString()}{' '}
          matched
        </span>
      )}
      {state.editable && (
        <div class="row">
          <span class="percent">
            <PercentField
              label={`Probability of ${name}`}
              value={percent}
              onChange={setProbability}
            />
            %
          </span>
          {move('up', '↑', position - 1, position === 0)}
          {move('down', '↓', position + 1, position === state.totals.rules - 1)}
          <button type="button" aria-label={`Edit ${name}`} onClick={edit}>
            Edit
          </button>
          <button
            type="button"
            class={confirming ? 'delete danger' : 'delete'}
            aria-label={`${confirming ? 'Confirm deleting' : 'Delete'} ${name}`}
            onBlur={() => setConfirming(false)}
            onClick={() => (confirming ? remove() : setConfirming(true))}
          >
            {confirming ? 'Sure?' : 'Delete'}
          </button>
        </div>
      )}
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
    </li>
  );
}

/** Holds what is being typed, so that the polling does not overwrite it. */
function PercentField(props: {
  label: string;
  value: number;
  onChange(event: { currentTarget: HTMLInputElement }): void;
}): JSX.Element {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      type="number"
      required
      min={0}
      max={100}
      step="any"
      aria-label={props.label}
      value={draft ?? props.value}
      onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      onChange={props.onChange}
      onBlur={() => setDraft(undefined)}
    />
  );
}
