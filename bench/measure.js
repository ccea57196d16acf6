import { fork } from 'node:child_process';

/** Each comparison is repeated in fresh processes, because the JIT's luck differs between them. */
const GENERATIONS = 3;
const WARM_UP = 900;
const SLICE = 60;

/** Starts `[file, name, argument]` in a process of its own. */
export async function startWorker([file, name, argument = {}]) {
  const child = fork(
    new URL('worker.js', import.meta.url),
    [file, name, JSON.stringify(argument)],
    { execArgv: ['--expose-gc'] },
  );
  const answer = () =>
    new Promise((resolve, reject) => {
      const died = () => reject(new Error(`The contender ${file}.${name} died`));
      child.once('exit', died).once('message', ({ value }) => {
        child.off('exit', died);
        resolve(value);
      });
    });
  await answer();
  return { ask: (request = {}) => child.send(request) && answer(), stop: () => child.kill() };
}

export async function measureOnce(contender) {
  const worker = await startWorker(contender);
  return worker.ask().finally(worker.stop);
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Lets the contenders take turns at short slices. Gives each one's median cost in µs, and
 * `ratio(a, b)`: the median, over the rounds, of a's cost divided by b's in the same round. `extra(a, b)` is the same for
 * their difference.
 */
export async function compare(
  contenders,
  {
    generations = GENERATIONS,
    rounds = 12,
    warmUp = WARM_UP,
    slice = (worker, ms) => worker.ask({ ms }),
  } = {},
) {
  const names = Object.keys(contenders);
  const samples = [];
  for (let generation = 0; generation < generations; generation++) {
    const workers = await Promise.all(names.map((name) => startWorker(contenders[name])));
    // In turns as well: one that has stood idle for seconds is slower afterwards.
    for (let spent = 0; spent < warmUp; spent += SLICE)
      for (const worker of workers) await slice(worker, SLICE);
    for (let round = 0; round < rounds; round++) {
      const sample = {};
      for (let turn = 0; turn < names.length; turn++) {
        const i = (turn + round) % names.length;
        sample[names[i]] = await slice(workers[i], SLICE);
      }
      samples.push(sample);
    }
    for (const worker of workers) worker.stop();
  }
  return {
    cost: (name) => median(samples.map((sample) => sample[name])),
    extra: (a, b) => median(samples.map((sample) => sample[a] - sample[b])),
    ratio: (a, b) => median(samples.map((sample) => sample[a] / sample[b])),
  };
}
