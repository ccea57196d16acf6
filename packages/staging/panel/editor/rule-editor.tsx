import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Preview, State } from '../../src/control/shapes.ts';
import { type ApiError, read, rulePath } from '../api.ts';
import type { Live } from '../use-live.ts';
import { type Draft, findAgain, type Original } from './draft.ts';
import { formOf, ruleOf } from './form.ts';
import { FormFields } from './form-fields.tsx';
import { Matches } from './matches.tsx';

const EXAMPLE =
  'name: flaky-api\nmatch: GET /api/**\neffects:\n  - status: 503\n    probability: 10%\n';

interface Props {
  draft: Draft;
  state: State;
  live: Live;
  /** Hears whether there is anything that closing would lose. */
  onTouched(isTouched: boolean): void;
  /** Asks, if there is. */
  mayDiscard(): boolean;
  /** With the position of a rule that has been added. */
  close(added?: number): void;
}

/** A rule in a form or as YAML. The server's objections appear under it. */
export function RuleEditor({
  draft,
  state,
  live,
  close,
  onTouched,
  mayDiscard,
}: Props): JSX.Element {
  const [original, setOriginal] = useState(draft.original);
  const [form, setForm] = useState(draft.form);
  /** Nothing while the form is shown. */
  const [text, setText] = useState(draft.form ? undefined : (original?.text ?? EXAMPLE));
  const [above, moveTo] = useState<number>();
  const [preview, setPreview] = useState<Preview>();
  const [error, setError] = useState<Partial<ApiError>>();
  const box = useRef<HTMLFormElement>(null);
  const isBusy = useRef(false);
  /** The YAML that was made from the form. Unless that is edited, the form comes back as it was. */
  const madeText = useRef<string>(undefined);
  const isYaml = text !== undefined;
  const position = original?.position ?? above;
  const where = position === undefined ? '' : `?position=${position}`;

  const tryOut = (body: string) => read<Preview>('POST', `preview${where}`, { body });
  const typed = () => (form && !isYaml ? JSON.stringify(ruleOf(form, state.now)) : `${text}`);

  /** A name that nobody has chosen gives way to another rule's. */
  async function body(): Promise<string> {
    if (isYaml || !form || form.name !== undefined) return typed();
    const { freeName } = await tryOut(typed());
    return JSON.stringify(ruleOf({ ...form, name: freeName }, state.now));
  }

  useEffect(() => {
    box.current?.querySelector<HTMLElement>('select, textarea')?.focus();
    box.current?.scrollIntoView({ block: 'nearest' });
  }, [isYaml]);

  // Again every few seconds, as new calls come.
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const next = await tryOut(typed()).catch(() => undefined);
      if (isCurrent) setPreview(next);
    }, 150);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [form, text, where, state.version, Math.floor(state.now / 3000)]);

  async function attempt(work: () => Promise<void>): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    await work().then(() => setError(undefined), refused);
    isBusy.current = false;
  }

  function refused(caught: ApiError): void {
    onTouched(true);
    setError(caught);
    const [problem] = caught.problems ?? [];
    const area = box.current?.querySelector('textarea');
    if (area && problem) putCaret(area, problem);
  }

  async function replace(read: Original, body: string): Promise<void> {
    try {
      await live.send('PUT', rulePath(read.name, read.position), { body, version: read.version });
    } catch (caught) {
      if ((caught as ApiError).status !== 412) throw caught;
      const { original: now, advice } = await findAgain(read);
      setOriginal(now);
      // A change to another rule on this very page is no news.
      if (now?.text !== read.text || !live.isOwn(now.version)) throw new Error(advice);
      await replace(now, body);
    }
  }

  function save(event: Event): void {
    event.preventDefault();
    onTouched(false);
    attempt(async () => {
      if (original) return replace(original, await body()).then(() => close());
      // A position means something only in the list that was on the screen.
      const version = where && state.version;
      const { totals } = await live.send('POST', `rules${where}`, { body: await body(), version });
      close(position ?? totals.rules - 1);
    });
  }

  const switchView = () =>
    attempt(async () => {
      const { rule, yaml } = await tryOut(await body());
      if (!isYaml) madeText.current = yaml;
      else if (text !== madeText.current) setForm(formOf(rule, form));
      setText(isYaml ? undefined : yaml);
    });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && mayDiscard()) close();
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) box.current?.requestSubmit();
  }

  const messages = error?.problems?.map(({ line, column, message }) =>
    isYaml ? `Line ${line}, column ${column}: ${message}` : message,
  ) ?? [error?.message];
  return (
    <form
      class="editor"
      ref={box}
      aria-label="Rule"
      onInput={() => onTouched(true)}
      onSubmit={save}
      onKeyDown={onKeyDown}
    >
      <b>{original ? `Editing ${original.name}` : 'New rule'}</b>
      {form && !isYaml ? (
        <FormFields form={form} change={setForm} />
      ) : (
        <textarea
          aria-label="Rule as YAML"
          aria-invalid={Boolean(error?.problems)}
          spellcheck={false}
          rows={Math.max(6, `${text}`.split('\n').length)}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      )}
      {error && (
        <p class="error" role="alert">
          {messages.join('\n')}
        </p>
      )}
      <div class="row">
        <button type="submit" class="primary">
          Save
        </button>
        <button type="button" onClick={switchView}>
          {isYaml ? 'Switch to the form' : 'Switch to YAML'}
        </button>
        <button type="button" onClick={() => close()}>
          Cancel
        </button>
        <span class="muted wide-only">Ctrl+Enter saves, Esc cancels</span>
      </div>
      {preview && <Matches preview={preview} moveTo={original ? undefined : moveTo} />}
    </form>
  );
}

function putCaret(
  area: HTMLTextAreaElement,
  { line, column }: { line: number; column: number },
): void {
  const before = area.value.split('\n').slice(0, line - 1);
  const offset = before.reduce((sum, each) => sum + each.length + 1, column - 1);
  area.focus();
  area.setSelectionRange(offset, offset);
}
