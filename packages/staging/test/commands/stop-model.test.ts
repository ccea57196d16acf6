// Once a stop is acknowledged, faults resume only when somebody resumes them.
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  allGet,
  failing,
  push,
  startPanel,
  startReplica,
  statusesOf,
} from '../../../../tests/support/fleet.ts';
import { eventually } from '../../../../tests/support/processes.ts';
import { createRedis, redisPath } from '../../../../tests/support/redis.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const STEPS = Number(process.env.MISHAP_MODEL_STEPS ?? 40);
const SEED = Number(process.env.MISHAP_MODEL_SEED ?? 1);

const origin = useOrigin();

class Fleet {
  /** Whether the latest acknowledged act was a stop. */
  stopped = false;
  snapshots = [];
  /** How many calls have been made while a stop stood. */
  checked = 0;

  async start() {
    this.redis = await createRedis();
    await this.redis.up();
    this.replicas = [0, 1, 2].map(() => this.newReplica());
    this.panels = await Promise.all([0, 1].map(() => startPanel(this.redis.url)));
    await this.resume(0);
    this.snapshots.push(this.redis.snapshot());
  }

  newReplica() {
    return startReplica(this.redis.url, origin.at('ok').url);
  }

  api(n, ...call) {
    return this.panels[n % 2].api(...call);
  }

  /** Calls from every replica, for as long as `work` takes and once more. */
  async holdsDuring(work) {
    let busy = true;
    const done = work.finally(() => {
      busy = false;
    });
    for (let last = false; this.stopped && !last; this.checked += 3) {
      last = !busy;
      expect(await statusesOf(this.replicas)).toEqual([200, 200, 200]);
    }
    await done;
  }

  async stop(n) {
    // An edit races it, from the other panel.
    const edit = this.api(n + 1, 'PATCH', '/api/rules/all', '{"probability":1}');
    await Promise.all([edit, this.api(n, 'POST', '/api/disable')]);
    const acknowledged = { stored: true, confirmed: 3, processes: 3 };
    // A replica that was killed counts as a process until its lease runs out.
    const pids = this.replicas.map(({ child }) => child.pid).sort();
    await eventually(async () => {
      const { stop, instances = [] } = await this.api(n, 'GET', '/api/state');
      return [stop, instances.map(({ pid }) => pid).sort()];
    }).toEqual([acknowledged, pids]);
    this.stopped = true;
  }

  /** Faults do come back, or the rule would hold for a Mishap that does nothing. */
  async resume(n) {
    this.stopped = false;
    await eventually(async () => {
      await this.api(n, 'PUT', '/api/scenario', failing(503));
      await this.api(n, 'POST', '/api/enable');
      return statusesOf(this.replicas);
    }).toEqual([503, 503, 503]);
  }

  /** A new process believes the store, so it starts once that has been repaired. */
  async replaceReplica(n) {
    if (this.stopped)
      await eventually(() => this.redis.command('HGET', 'mishap:scenario', 'enabled')).toBe('0');
    this.replicas[n % 3].child.kill('SIGKILL');
    this.replicas[n % 3] = this.newReplica();
  }

  async replacePanel(n) {
    this.panels[n % 2].child.kill('SIGKILL');
    this.panels[n % 2] = await startPanel(this.redis.url);
  }

  /** The store is given a document at once, so that a lost stop would show. */
  async restart(from) {
    await this.redis.restart(from);
    await this.redis.command('HSET', 'mishap:scenario', 'document', failing(500));
    await eventually(async () => {
      const { instances = [] } = await this.api(0, 'GET', '/api/state');
      return instances.filter(
        ({ current, pid }) => current && this.replicas.some(({ child }) => child.pid === pid),
      );
    }).toHaveLength(3);
  }

  async freeze(n) {
    this.redis.kill('SIGSTOP');
    await new Promise((resolve) => setTimeout(resolve, 200 + (n % 3) * 600));
    this.redis.kill('SIGCONT');
  }
}

/** Those that change who is running, or what the model holds, are checked afterwards. */
const ACTS = {
  stop: (fleet, n) => fleet.stop(n),
  resume: (fleet, n) => fleet.resume(n),
  'kill a replica': (fleet, n) => fleet.replaceReplica(n),
};
const EVENTS = {
  push: (fleet, n) => push(fleet.redis.url, `enabled: true\n${failing(500 + (n % 4))}`),
  edit: (fleet, n) => fleet.api(n, 'PUT', '/api/scenario', failing(429)),
  reset: (fleet, n) => fleet.api(n, 'POST', '/api/reset'),
  'set a time limit': (fleet, n) => fleet.api(n, 'POST', '/api/limit', '{"for":"1h"}'),
  'kill a panel': (fleet, n) => fleet.replacePanel(n),
  'take a snapshot': async (fleet) => fleet.snapshots.push(fleet.redis.snapshot()),
  'restart Redis': (fleet) => fleet.restart(),
  'restart Redis empty': (fleet) => fleet.restart('nothing'),
  'restart Redis from a snapshot': (fleet, n) =>
    fleet.restart(fleet.snapshots[n % fleet.snapshots.length]),
  'freeze Redis': (fleet, n) => fleet.freeze(n),
};

it.skipIf(!redisPath)(
  'holds through random pushes, edits, stops, resumes, restarts and kills',
  { timeout: 60_000 + STEPS * 5000 },
  async ({ annotate }) => {
    const names = [
      'stop',
      'stop',
      'restart Redis from a snapshot',
      ...Object.keys({ ...ACTS, ...EVENTS }),
    ];
    const step = fc.noBias(fc.tuple(fc.constantFrom(...names), fc.nat(11)));
    const steps = await fc.sample(step, { seed: SEED, numRuns: STEPS });
    const fleet = new Fleet();
    await fleet.start();
    const survived = new Set();
    for (const [i, [name, n]] of steps.entries()) {
      try {
        await ACTS[name]?.(fleet, n);
        await fleet.holdsDuring(Promise.resolve(EVENTS[name]?.(fleet, n)));
      } catch (error) {
        const history = steps.slice(0, i + 1).map((each) => each.join(' '));
        throw new Error(`With seed ${SEED}, after: ${history.slice(-15).join(', ')}`, {
          cause: error,
        });
      }
      if (fleet.stopped) survived.add(name);
    }
    await fleet.resume(0);
    await allGet(fleet.replicas, 503);
    expect([...survived]).toEqual(
      expect.arrayContaining(['restart Redis from a snapshot', 'restart Redis empty', 'push']),
    );
    await annotate(`${STEPS} steps, and ${fleet.checked} calls while a stop stood`);
  },
);
