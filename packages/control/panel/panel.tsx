import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { sharedSeed } from '../src/shared-seed.ts';
import { adoptToken, download } from './api.ts';
import { Calls } from './calls.tsx';
import { Chart } from './chart.tsx';
import { Dependencies } from './dependencies.tsx';
import type { Draft } from './editor/draft.ts';
import { formFor } from './editor/form.ts';
import { Fleet } from './fleet.tsx';
import { Resume } from './resume.tsx';
import { Rules } from './rules.tsx';
import { SignIn } from './sign-in.tsx';
import { isBlind, statusOf } from './status.ts';
import { Totals } from './totals.tsx';
import { useLive } from './use-live.ts';

const BLIND =
  'This panel has only the scenario, and no contact with the apps that read it. To see their calls, start one with "mishap run --control", or let them follow Redis.';

export function Panel(): JSX.Element {
  const [session, setSession] = useState(() => {
    adoptToken();
    return 0;
  });
  const live = useLive(session);
  const { state, traffic, error, points } = live;
  const [failure, setFailure] = useState<{ message: string; ofStop: boolean }>();
  const [draft, setDraft] = useState<Draft & { key: number }>();
  const opened = useRef({ key: 0, by: null as Element | null, isTouched: false });
  const restart = () => setSession((n) => n + 1);
  // Pasting a new link into the same tab changes only the fragment.
  useEffect(() => {
    addEventListener('hashchange', () => {
      adoptToken();
      restart();
    });
  }, []);

  if (error?.status === 401) return <SignIn refused={session > 0} done={restart} />;
  const lost =
    error &&
    `No answer from the control server (${error.message}). What is shown may be out of date.`;
  if (!state)
    return <main>{lost ? <p class="notice">{lost}</p> : <p class="empty">Loading…</p>}</main>;

  const attempt = (work: Promise<unknown>, ofStop = false) =>
    work.then(
      () => setFailure(undefined),
      (caught) => setFailure({ message: caught.message, ofStop }),
    );
  const post = (path: string, body?: string) =>
    attempt(live.send('POST', path, { body }), path === 'disable');
  const save = (label: string, path: string, name: string) => (
    <button type="button" onClick={() => attempt(download(path, name))}>
      {label}
    </button>
  );
  function open(next: Draft): void {
    if (draft && opened.current.isTouched && !confirm('Discard the rule that you are editing?'))
      return;
    opened.current = { key: opened.current.key + 1, by: document.activeElement, isTouched: false };
    setDraft({ ...next, key: opened.current.key });
  }
  function close(): void {
    // Another may have been opened while this one was being saved.
    if (draft?.key !== opened.current.key) return;
    setDraft(undefined);
    (opened.current.by as HTMLElement | null)?.focus({ preventScroll: true });
  }
  const status = statusOf(state, Boolean(lost));
  const sees = !isBlind(state);
  // The server sends a failed stop again, and the notice goes when that works.
  const forgets = !state.inert && state.stop?.warning;
  const failed = failure?.ofStop && (state.stop?.stored || forgets) ? undefined : failure?.message;
  const notices = [lost, failed, forgets, state.source?.problem, ...state.stoppedBy].filter(
    Boolean,
  );
  const seed = state.source?.edits === 'fleet' ? sharedSeed(state.instances) : state.seed;

  return (
    <main>
      <header class="top sticky">
        <h1>Mishap</h1>
        <output class={`status ${status.tone}`}>{status.text}</output>
        <span class="muted wide-only">
          {[state.source?.name, seed !== undefined && `seed ${seed}`].filter(Boolean).join(' · ')}
        </span>
        <button type="button" class="big danger" onClick={() => post('disable')}>
          Stop all faults
        </button>
      </header>
      <Resume state={state} run={post} />
      {notices.map((notice) => (
        <p key={notice} class="notice" role="alert">
          {notice}
        </p>
      ))}
      {!sees && <p class="notice">{BLIND}</p>}
      {sees && traffic && (
        <Dependencies
          traffic={traffic}
          onAdd={state.editable ? (...target) => open({ form: formFor(...target) }) : undefined}
        />
      )}
      <Rules
        state={state}
        live={live}
        draft={draft}
        open={open}
        close={close}
        onTouched={(isTouched) => Object.assign(opened.current, { isTouched })}
        undo={() => post('undo')}
      />
      {sees && state.totals.rules > 0 && (
        <section>
          <header>
            <h2>Matched calls per second</h2>
            <Totals sums={state.totals} rates={points.at(-1)} />
          </header>
          <Chart points={points} />
        </section>
      )}
      {state.instances && <Fleet instances={state.instances} />}
      {sees && (
        <section>
          <header>
            <h2>Calls</h2>
            <span class="muted">The latest of each dependency.</span>
          </header>
          <Calls entries={traffic?.calls ?? []} isLive />
        </section>
      )}
      <div class="row">
        {sees && save('Journal CSV', 'journal?format=csv', 'journal.csv')}
        {sees && save('Journal JSON', 'journal', 'journal.json')}
        {state.source && save('Scenario YAML', 'scenario?format=yaml', 'scenario.yaml')}
        {sees && (
          <button type="button" onClick={() => post('reset')}>
            Reset counts
          </button>
        )}
      </div>
    </main>
  );
}
