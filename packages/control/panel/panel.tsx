import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { adoptToken, call, download } from './api.ts';
import { Calls } from './calls.tsx';
import { Chart } from './chart.tsx';
import { Fleet } from './fleet.tsx';
import { Rules } from './rules.tsx';
import { SignIn } from './sign-in.tsx';
import { Resume, statusOf } from './switch.tsx';
import { Totals } from './totals.tsx';
import { useLive } from './use-live.ts';

export function Panel(): JSX.Element {
  const [session, setSession] = useState(() => {
    adoptToken();
    return 0;
  });
  const { state, error, points, entries, accept } = useLive(session);
  const [failure, setFailure] = useState<{ message: string; ofStop: boolean }>();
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
    attempt(
      call('POST', path, { body }).then(async (response) => accept(await response.json())),
      path === 'disable',
    );
  const save = (label: string, path: string, name: string) => (
    <button type="button" onClick={() => attempt(download(path, name))}>
      {label}
    </button>
  );
  const status = statusOf(state, Boolean(lost));
  // The server sends a failed stop again, and the notice goes when that works.
  const failed = failure?.ofStop && state.stop?.stored ? undefined : failure?.message;
  const notices = [lost, failed, state.source?.problem, ...state.stoppedBy].filter(Boolean);

  return (
    <main>
      <header class="top">
        <h1>Mishap</h1>
        <output class={`status ${status.tone}`}>{status.text}</output>
        <span class="muted">
          {[state.source?.name, `seed ${state.seed}`].filter(Boolean).join(' · ')}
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
      <section>
        <header>
          <h2>Calls per second</h2>
          <Totals rules={state.rules} />
          <button type="button" onClick={() => post('reset')}>
            Reset
          </button>
        </header>
        <Chart points={points} />
      </section>
      <Rules state={state} accept={accept} />
      {state.instances && <Fleet instances={state.instances} />}
      <section>
        <header>
          <h2>Live decisions</h2>
          <span />
          <div class="row">
            {save('Journal CSV', 'journal?format=csv', 'journal.csv')}
            {save('Journal JSON', 'journal', 'journal.json')}
            {state.source && save('Scenario YAML', 'scenario?format=yaml', 'scenario.yaml')}
          </div>
        </header>
        <Calls entries={entries} />
      </section>
    </main>
  );
}
