import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { State } from '../src/shapes.ts';
import { call } from './api.ts';
import { RuleEditor } from './rule-editor.tsx';
import { RuleRow } from './rule-row.tsx';

const TEMPLATE =
  'name: flaky-api\nmatch: GET /api/**\neffects:\n  - status: 503\n    probability: 10%\n';

const NOTES = {
  memory: 'Edits hold in this process until its source changes.',
  file: 'Edits are saved to the file.',
  fleet: 'Edits reach the whole fleet. Gates such as times count in each process by itself.',
  nowhere: 'This source is read-only.',
};

/** A rule that is being edited, or with no position a new one, and the version that it was read at. */
interface Draft {
  position?: number;
  title: string;
  text: string;
  version: string | undefined;
}

export function Rules({
  state,
  accept,
}: {
  state: State;
  accept(state: State): void;
}): JSX.Element {
  const { rules, editable, source } = state;
  const [draft, setDraft] = useState<Draft>();
  const opener = useRef<Element | null>(null);
  const adder = useRef<HTMLButtonElement>(null);

  async function send(
    method: string,
    position: number | undefined,
    body?: string,
    version = state.version,
  ): Promise<void> {
    const focused = document.activeElement as HTMLElement | null;
    accept(
      await (
        await call(method, position === undefined ? 'rules' : `rules/@${position}`, {
          body,
          version,
        })
      ).json(),
    );
    // Moving a row takes the focus from it, and deleting one leaves the focus nowhere.
    setTimeout(
      () =>
        document.activeElement === document.body &&
        (focused?.isConnected ? focused : adder.current)?.focus(),
    );
  }

  async function open(position?: number): Promise<void> {
    opener.current = document.activeElement;
    if (position === undefined) return setDraft({ title: 'New rule', text: TEMPLATE, version: '' });
    const response = await call('GET', `rules/@${position}`);
    setDraft({
      position,
      title: `Editing ${rules[position]?.name}`,
      text: await response.text(),
      version: response.headers.get('etag')?.replace(/^(W\/)?"|"$/g, ''),
    });
  }

  function close(): void {
    setDraft(undefined);
    (opener.current as HTMLElement | null)?.focus();
  }

  const editor = draft && (
    <RuleEditor
      key={draft.position}
      title={draft.title}
      text={draft.text}
      close={close}
      save={(text) =>
        send(draft.position === undefined ? 'POST' : 'PUT', draft.position, text, draft.version)
      }
    />
  );

  return (
    <section>
      <header>
        <h2>Rules</h2>
        <span class="muted">
          First match wins.{' '}
          {source ? NOTES[source.edits] : 'These are written in code, and can only be switched.'}
        </span>
        {editable && (
          <button type="button" ref={adder} onClick={() => open()}>
            Add rule
          </button>
        )}
      </header>
      {rules.length === 0 && !draft && <p class="empty">No rules, so every call goes through.</p>}
      <ol>
        {rules.map((rule, position) => (
          <RuleRow
            key={
              rules.findIndex(({ name }) => name === rule.name) === position ? rule.name : position
            }
            rule={rule}
            position={position}
            last={position === rules.length - 1}
            editable={editable}
            patch={(change) => send('PATCH', position, JSON.stringify(change))}
            edit={() => open(position)}
            remove={() => send('DELETE', position)}
          />
        ))}
      </ol>
      {editor}
    </section>
  );
}
