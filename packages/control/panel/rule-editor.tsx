import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { ApiError } from './api.ts';

interface Props {
  title: string;
  text: string;
  save(text: string): Promise<void>;
  close(): void;
}

/** A rule as YAML. The server's objections appear under it, and the caret goes to the first. */
export function RuleEditor({ title, text, save, close }: Props): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const [error, setError] = useState<ApiError>();
  useEffect(() => area.current?.focus(), []);

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    const field = area.current as HTMLTextAreaElement;
    try {
      await save(field.value);
      close();
    } catch (caught) {
      setError(caught as ApiError);
      const { line = 1, column = 1 } = (caught as ApiError).problems?.[0] ?? {};
      const offset = field.value
        .split('\n')
        .slice(0, line - 1)
        .reduce((sum, each) => sum + each.length + 1, column - 1);
      field.focus();
      field.setSelectionRange(offset, offset);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') close();
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) submit(event);
  }

  const messages = error?.problems?.map(
    ({ line, column, message }) => `Line ${line}, column ${column}: ${message}`,
  ) ?? [error?.message];
  return (
    <form class="editor" onSubmit={submit} onKeyDown={onKeyDown}>
      <b>{title}</b>
      <textarea
        ref={area}
        aria-label="Rule as YAML"
        aria-invalid={Boolean(error)}
        spellcheck={false}
        rows={Math.max(6, text.split('\n').length)}
        defaultValue={text}
      />
      {error && (
        <p class="error" role="alert">
          {messages.join('\n')}
        </p>
      )}
      <div class="row">
        <button type="submit" class="primary">
          Save
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
        <span class="muted">Ctrl+Enter saves, Esc cancels</span>
      </div>
    </form>
  );
}
