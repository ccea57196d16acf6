import { createInterface } from 'node:readline';
import { controlAt, eventually, mishap, scratch, start } from './processes.ts';

export const failing = (status) =>
  `rules: [{ name: all, match: /**, effects: [{ status: ${status} }] }]`;

/** A process that follows `source`. `call` makes it ask `url`, and gives the status. */
export function startReplica(source, url, options) {
  const run = start(process.execPath, ['apps/replica.mjs', source, url], options);
  const lines = createInterface({ input: run.child.stdout })[Symbol.asyncIterator]();
  const statuses = [];
  async function call() {
    run.child.stdin.write('\n');
    statuses.push(Number((await lines.next()).value));
    return statuses.at(-1);
  }
  return { ...run, call, statuses };
}

export const statusesOf = (replicas) => Promise.all(replicas.map(({ call }) => call()));

export const allGet = (replicas, status) =>
  eventually(() => statusesOf(replicas)).toEqual(replicas.map(() => status));

export const push = (url, text) => mishap(['push', scratch().write('chaos.yaml', text), url]).done;

/** `mishap panel`, and the function that calls its API. */
export async function startPanel(source) {
  const run = mishap(['panel', source]);
  return { ...run, api: controlAt((await run.printed(/http:\S+\/#token=\S+/))[0]) };
}
