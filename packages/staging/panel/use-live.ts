import { useEffect, useRef, useState } from 'preact/hooks';
import type { State, TrafficState } from '../src/control/shapes.ts';
import { type ApiError, type Request, read } from './api.ts';
import type { Point } from './chart.tsx';

const HISTORY = 120;
export const PAGE = 50;
/** A poll that takes longer counts as unanswered, and one that takes five times that is sent again. */
const PATIENCE = 2000;

/** Which of the rules are shown. */
export interface Page {
  filter: string;
  offset: number;
}

export interface Live {
  state: State | undefined;
  traffic: TrafficState | undefined;
  error: ApiError | undefined;
  points: Point[];
  page: Page;
  turnTo(page: Page): void;
  /** Makes a change, and takes the state that it answers with. */
  send(method: string, path: string, request?: Request): Promise<State>;
  /** Runs `work` after this page's earlier edits, with the versions on which what is shown now still holds. */
  inTurn<T>(work: (versions: string[] | undefined) => Promise<T>): Promise<T>;
  /** Whether this page's latest change has led to that version. */
  isOwn(version: string | undefined): boolean;
  /** The ids of this page's edits. */
  ownEdits: ReadonlySet<string | undefined>;
}

const SILENCE: ApiError = Object.assign(new Error(`for ${PATIENCE / 1000} s`), { status: 0 });

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

const paged = (path: string, { filter, offset }: Page) =>
  `${path}${path.includes('?') ? '&' : '?'}${new URLSearchParams({ filter, offset: `${offset}`, limit: `${PAGE}` })}`;

/** Polls the state and the traffic each second. A new `session` starts over. */
export function useLive(session: number): Live {
  const [state, setState] = useState<State>();
  const [traffic, setTraffic] = useState<TrafficState>();
  const [error, setError] = useState<ApiError>();
  const [points, setPoints] = useState<Point[]>([]);
  const [page, turnTo] = useState<Page>({ filter: '', offset: 0 });
  const edits = useRef(0);
  /** The versions that this page's own edits, with nobody's in between, have led through. The latest is last. */
  const trail = useRef<string[]>([]);
  const ownEdits = useRef(new Set<string | undefined>()).current;
  const turn = useRef<Promise<unknown>>(Promise.resolve());

  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    let before: State | undefined;

    async function poll(): Promise<void> {
      const editsBefore = edits.current;
      const signal = AbortSignal.any([stop.signal, AbortSignal.timeout(5 * PATIENCE)]);
      const late = setTimeout(() => stop.signal.aborted || setError(SILENCE), PATIENCE);
      const next = await read<State>('GET', paged('state', page), { signal }).finally(() =>
        clearTimeout(late),
      );
      // An edit that was answered meanwhile has brought a newer state.
      if (edits.current === editsBefore) setState(next);
      setError(undefined);
      const point = before && rates(before, next);
      if (point) setPoints((old) => [...old, point].slice(-HISTORY));
      before = next;
      setTraffic(await read('GET', 'traffic', { signal }));
    }

    (async () => {
      while (!signal.aborted) {
        const failure: ApiError | undefined = await poll().catch((caught) => caught);
        if (failure && !signal.aborted) setError(failure);
        if (failure?.status === 401) return;
        await pause(1000);
      }
    })();
    return () => stop.abort();
  }, [session, page]);

  async function send(method: string, path: string, request?: Request): Promise<State> {
    const next = await read<State>(method, paged(path, page), request);
    edits.current++;
    if (next.edit) ownEdits.add(next.edit);
    if (/^(rules|undo)/.test(path) && next.version) {
      const bases = [request?.version ?? []].flat();
      const goesOn = bases.includes(`${trail.current.at(-1)}`);
      trail.current = [...(goesOn ? trail.current.slice(-HISTORY) : bases), next.version];
    }
    setState(next);
    return next;
  }

  function inTurn<T>(work: (versions: string[] | undefined) => Promise<T>): Promise<T> {
    const shown = state?.version;
    const done = turn.current.then(() => {
      const { current } = trail;
      return work(
        shown ? [shown, ...(current.includes(shown) ? current.slice(-1) : [])] : undefined,
      );
    });
    turn.current = done.catch(() => undefined);
    return done;
  }

  return {
    state,
    traffic,
    error,
    points,
    page,
    turnTo,
    send,
    inTurn,
    isOwn: (version) => version === trail.current.at(-1),
    ownEdits,
  };
}

function rates(before: State, after: State): Point {
  const seconds = (after.now - before.now) / 1000;
  // A reset or an edit makes a count fall.
  const rate = (key: 'matched' | 'injected') =>
    Math.max(0, after.totals[key] - before.totals[key]) / seconds;
  return { time: Date.now() / 1000, matched: rate('matched'), injected: rate('injected') };
}
