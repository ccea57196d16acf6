import type { JournalEntry } from '@mishap/core';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { State } from '../src/shapes.ts';
import { type ApiError, call, readEvents } from './api.ts';
import type { Point } from './chart.tsx';

const HISTORY = 120;
const SHOWN = 50;

export interface Live {
  state: State | undefined;
  error: ApiError | undefined;
  points: Point[];
  entries: JournalEntry[];
  /** Takes the state that an edit answered with. */
  accept(state: State): void;
}

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Polls the state each second, and follows this process's decisions. A new `session` starts over. */
export function useLive(session: number): Live {
  const [state, setState] = useState<State>();
  const [error, setError] = useState<ApiError>();
  const [points, setPoints] = useState<Point[]>([]);
  const [entries, setEntries] = useState<JournalEntry[]>([]);
  const edits = useRef(0);

  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    let before: { state: State; time: number } | undefined;
    let recent: JournalEntry[] = [];
    const add = (entry: JournalEntry) => {
      recent = [entry, ...recent.filter(({ id }) => id !== entry.id)].slice(0, SHOWN);
    };

    async function poll(): Promise<void> {
      const editsBefore = edits.current;
      const next: State = await (await call('GET', 'state', { signal })).json();
      // An edit that was answered meanwhile has brought a newer state.
      if (edits.current === editsBefore) setState(next);
      setError(undefined);
      const now = { state: next, time: Date.now() / 1000 };
      const point = before && rates(before, now);
      if (point) setPoints((old) => [...old, point].slice(-HISTORY));
      before = now;
    }

    async function listen(): Promise<void> {
      const journal: { entries: JournalEntry[] } = await (
        await call('GET', 'journal', { signal })
      ).json();
      recent = journal.entries.slice(-SHOWN).reverse();
      await readEvents((data) => add(JSON.parse(data)), signal);
    }

    async function repeat(
      work: () => Promise<void>,
      onError?: (error: ApiError) => void,
    ): Promise<void> {
      while (!signal.aborted) {
        const failure: ApiError | undefined = await work().then(
          () => undefined,
          (caught) => caught,
        );
        if (failure && !signal.aborted) onError?.(failure);
        if (failure?.status === 401) return;
        await pause(1000);
      }
    }

    repeat(poll, setError);
    repeat(listen);
    // Drawn a few times a second, however fast the events come.
    const timer = setInterval(() => setEntries(recent), 250);
    return () => {
      stop.abort();
      clearInterval(timer);
    };
  }, [session]);

  const fleet = state?.instances?.flatMap(({ recent }) => recent).sort((a, b) => b.time - a.time);
  const accept = (next: State) => {
    edits.current++;
    setState(next);
  };
  return { state, error, points, entries: fleet?.slice(0, SHOWN) ?? entries, accept };
}

function rates(before: { state: State; time: number }, now: { state: State; time: number }): Point {
  const total = ({ rules }: State, key: 'matched' | 'injected') =>
    rules.reduce((sum, rule) => sum + rule[key], 0);
  // A reset or an edit makes a count fall.
  const rate = (key: 'matched' | 'injected') =>
    Math.max(0, total(now.state, key) - total(before.state, key)) / (now.time - before.time);
  return { time: now.time, matched: rate('matched'), injected: rate('injected') };
}
