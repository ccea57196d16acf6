import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { State } from '../src/control/shapes.ts';
import { rulePath } from './api.ts';
import { type Draft, readRule } from './editor/draft.ts';
import { RuleEditor } from './editor/rule-editor.tsx';
import { RuleRow } from './rule-row.tsx';
import { isBlind } from './status.ts';
import { type Live, PAGE } from './use-live.ts';

const NOTES = {
  memory: 'Edits hold in this process, and a restart forgets them.',
  file: 'Edits are saved to the file.',
  fleet: 'Edits reach the whole fleet. Gates such as times count in each process by itself.',
  nowhere: 'This source is read-only.',
};

/** With more rules than this, they can be searched. */
const FEW = 10;

interface Props {
  state: State;
  live: Live;
  /** What is in the editor. A new `key` starts that afresh. */
  draft: (Draft & { key: number }) | undefined;
  open(draft: Draft): void;
  close(): void;
  onTouched(isTouched: boolean): void;
  mayDiscard(): boolean;
  /** Shows what goes wrong with `work`, or else the words `done`. */
  attempt(work: Promise<unknown>, done?: string): Promise<void>;
}

export function Rules(props: Props): JSX.Element {
  const { state, live, draft, open, close, onTouched, mayDiscard, attempt } = props;
  const { rules, totals, editable, source } = state;
  const { page, turnTo, send, inTurn } = live;
  const adder = useRef<HTMLButtonElement>(null);
  const pageOf = (position: number) => Math.max(0, position - (position % PAGE));
  const isPastEnd = page.offset > 0 && page.offset >= totals.found;
  useEffect(() => {
    if (isPastEnd) turnTo({ ...page, offset: pageOf(totals.found - 1) });
  }, [isPastEnd]);

  /** Moving a row takes the focus from it, and deleting one leaves the focus nowhere. */
  async function keepingFocus(work: unknown): Promise<void> {
    const focused = document.activeElement as HTMLElement | null;
    await work;
    setTimeout(
      () =>
        document.activeElement === document.body &&
        (focused?.isConnected ? focused : adder.current)?.focus(),
    );
  }

  const change = (method: string, name: string, position: number, body?: object) =>
    keepingFocus(
      attempt(
        inTurn((version) =>
          send(method, rulePath(name, position), { body: JSON.stringify(body), version }),
        ),
      ),
    );

  const edit = (name: string, position: number) =>
    attempt(inTurn(async (version) => open({ original: await readRule(name, position, version) })));

  function undo({ detail: clicks }: MouseEvent): void {
    // By the second click of two, the button may stand for the edit before.
    if (clicks > 1) return;
    const question = `The latest edit, ${state.undo}, was not made on this page. Undo it all the same?`;
    if (!live.ownEdits.has(state.undoId) && !confirm(question)) return;
    const undoing = inTurn(() => send('POST', `undo?edit=${state.undoId}`));
    keepingFocus(attempt(undoing, `Undone: ${state.undo}.`));
  }

  function onClose(added?: number): void {
    if (added !== undefined && (page.filter || pageOf(added) !== page.offset))
      turnTo({ filter: '', offset: pageOf(added) });
    close();
  }

  const pager = (label: string, offset: number) => {
    const isBlocked = offset < 0 || offset >= totals.found;
    return (
      <button
        type="button"
        aria-disabled={isBlocked}
        onClick={() => isBlocked || turnTo({ ...page, offset })}
      >
        {label}
      </button>
    );
  };

  return (
    <section>
      <header>
        <h2>Rules</h2>
        <span class="muted">
          First match wins.{' '}
          {source ? NOTES[source.edits] : 'These are written in code, and can only be switched.'}
        </span>
        {state.undo && (
          <button type="button" class="undo" onClick={undo}>
            Undo {state.undo}
          </button>
        )}
        {editable && (
          <button type="button" ref={adder} onClick={() => open({})}>
            Add rule
          </button>
        )}
      </header>
      {draft && (
        <RuleEditor
          key={draft.key}
          draft={draft}
          state={state}
          live={live}
          close={onClose}
          onTouched={onTouched}
          mayDiscard={mayDiscard}
        />
      )}
      {(totals.rules > FEW || page.filter) && (
        <div class="row tools">
          <input
            type="search"
            aria-label="Filter rules"
            placeholder="Filter rules"
            value={page.filter}
            onInput={({ currentTarget }) => turnTo({ filter: currentTarget.value, offset: 0 })}
          />
          <span class="muted nowrap">
            {totals.found > PAGE && `${page.offset + 1} to ${page.offset + rules.length} of `}
            {totals.found.toLocaleString()}
          </span>
          {totals.found > PAGE && [
            pager('Previous', page.offset - PAGE),
            pager('Next', page.offset + PAGE),
          ]}
        </div>
      )}
      {totals.rules === 0 && !draft && (
        <p class="empty">
          No rules, so every call goes through.
          {editable && !isBlind(state) && ' Choose “Add fault” beside a dependency.'}
        </p>
      )}
      <ol>
        {rules.map(({ position = 0, ...rule }, i) => (
          <RuleRow
            key={rules.findIndex(({ name }) => name === rule.name) === i ? rule.name : position}
            rule={rule}
            position={position}
            state={state}
            patch={(patch) => change('PATCH', rule.name, position, patch)}
            edit={() => edit(rule.name, position)}
            remove={() => change('DELETE', rule.name, position)}
          />
        ))}
      </ol>
    </section>
  );
}
