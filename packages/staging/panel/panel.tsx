import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { sharedSeed } from '../src/control/shared-seed.ts';
import { adoptToken, download } from './api.ts';
import { Calls } from './calls.tsx';
import { Chart } from './chart.tsx';
import { Dependencies } from './dependencies.tsx';
import type { Draft } from './editor/draft.ts';
import { formFor } from './editor/form.ts';
import { ServedEndpoints } from './endpoints.tsx';
import { Fleet } from './fleet.tsx';
import { Loss } from './loss.tsx';
import { Resume } from './resume.tsx';
import { Rules } from './rules.tsx';
import { SignIn } from './sign-in.tsx';
import { isBlind, statusOf } from './status.ts';
import { type Outcome, Toast } from './toast.tsx';
import { Totals } from './totals.tsx';
import { useLive } from './use-live.ts';

const BLIND =
  'This panel has only the scenario, and no contact with the apps that read it. To see their calls, start one with "mishap run --control", or let them follow Redis.';

const UNSENT = 'The control server did not answer, so the faults may be going on. Stop them again.';
const RESET =
  'Forget all the counts and calls so far, also for the report? Gates such as "times" start again, so their faults strike anew.';
const DOWNLOADED =
  'The copy has this seed and no time limit, so it gives the same faults on any day. Run it with --for to set one.';

export function Panel(): JSX.Element {
  const [session, setSession] = useState(() => {
    adoptToken();
    return 0;
  });
  const live = useLive(session);
  const { state, traffic, error, points } = live;
  const [outcome, setOutcome] = useState<Outcome & { ofStop?: boolean }>();
  const [stopsUnanswered, setStopsUnanswered] = useState(0);
  const [draft, setDraft] = useState<Draft & { key: number }>();
  const opened = useRef({ key: 0, by: null as Element | null, isTouched: false });
  const restart = () => setSession((n) => n + 1);
  // Pasting a new link into the same tab changes only the fragment.
  useEffect(() => {
    addEventListener('hashchange', () => {
      adoptToken();
      restart();
    });
    addEventListener('beforeunload', (event) => {
      if (opened.current.isTouched) event.preventDefault();
    });
  }, []);

  const signIn = error?.status === 401 && <SignIn refused={session > 0} done={restart} />;
  if (signIn && !state) return signIn;
  const lost =
    error &&
    `No answer from the control server (${error.message}). What is shown may be out of date.`;
  if (!state)
    return <main>{lost ? <p class="notice">{lost}</p> : <p class="empty">Loading…</p>}</main>;

  const attempt = (work: Promise<unknown>, done?: string) =>
    work.then(
      () => setOutcome(done ? { message: done } : undefined),
      (caught) => setOutcome({ message: caught.message, hasFailed: true }),
    );
  const post = (path: string, body?: string) => attempt(live.send('POST', path, { body }));
  async function stop(): Promise<void> {
    setStopsUnanswered((n) => n + 1);
    await live.send('POST', 'disable').then(
      () => setOutcome(undefined),
      ({ status, message }) =>
        setOutcome({ message: status ? message : UNSENT, hasFailed: true, ofStop: true }),
    );
    setStopsUnanswered((n) => n - 1);
  }
  const save = (label: string, path: string, name: string, done?: string) => (
    <button type="button" onClick={() => attempt(download(path, name), done)}>
      {label}
    </button>
  );
  const mayDiscard = () =>
    !opened.current.isTouched || confirm('Discard the rule that you are editing?');
  function open(next: Draft): void {
    if (!mayDiscard()) return;
    opened.current = { key: opened.current.key + 1, by: document.activeElement, isTouched: false };
    setDraft({ ...next, key: opened.current.key });
  }
  function close(): void {
    // Another may have been opened while this one was being saved.
    if (draft?.key !== opened.current.key) return;
    opened.current.isTouched = false;
    setDraft(undefined);
    (opened.current.by as HTMLElement | null)?.focus({ preventScroll: true });
  }
  const status = statusOf(state, Boolean(lost), stopsUnanswered > 0);
  const sees = !isBlind(state);
  // The server sends a failed stop again, and the notice goes when that works.
  const forgets = !state.inert && state.stop?.warning;
  const told = outcome?.ofStop && (state.stop?.stored || forgets) && !lost ? undefined : outcome;
  const notices = [lost, forgets, state.source?.problem, ...state.stoppedBy].filter(Boolean);
  const partial =
    state.instances && "The file has only the latest matched calls, and not all of the fleet's.";
  const seed = state.source?.edits === 'fleet' ? sharedSeed(state.instances) : state.seed;

  // The page stays behind the sign-in, and with it what is in the editor.
  const page = (
    <main hidden={Boolean(signIn)}>
      <header class="top sticky">
        <h1>Mishap</h1>
        <output class={`status ${status.tone}`}>{status.text}</output>
        <span class="muted wide-only">
          {[state.source?.name, seed !== undefined && `seed ${seed}`].filter(Boolean).join(' · ')}
        </span>
        <button type="button" class="big danger" onClick={stop}>
          Stop all faults
        </button>
      </header>
      <Resume state={state} run={post} />
      {notices.map((notice) => (
        <p key={notice} class="notice" role="alert">
          {notice}
        </p>
      ))}
      <Loss state={state} live={live} attempt={attempt} />
      {!sees && <p class="notice">{BLIND}</p>}
      {sees && traffic && traffic.endpoints.length > 0 && (
        <ServedEndpoints endpoints={traffic.endpoints} />
      )}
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
        mayDiscard={mayDiscard}
        attempt={attempt}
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
        {sees && save('Journal CSV', 'journal?format=csv', 'journal.csv', partial)}
        {sees && save('Journal JSON', 'journal', 'journal.json', partial)}
        {state.source && save('Scenario YAML', 'download', 'scenario.yaml', DOWNLOADED)}
        {sees && (
          <button type="button" onClick={() => confirm(RESET) && post('reset')}>
            Reset counts
          </button>
        )}
      </div>
      {told && <Toast outcome={told} dismiss={() => setOutcome(undefined)} />}
    </main>
  );
  return (
    <>
      {signIn}
      {page}
    </>
  );
}
