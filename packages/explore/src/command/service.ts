import { eventsOf, type Run, type RunEnding } from './run.ts';
import type { RunStage, Started } from './stage.ts';

/** A service that the traffic command talks to. */
export interface ServiceCommands {
  /** Shell commands. */
  serve: string;
  reset: string | undefined;
  /** A URL that answers with success once the service is ready. */
  ready: string | undefined;
}

/** A service that waits on a queue is never idle. So long after it listens, it counts as ready. */
const SETTLE = 3000;
/** The same after a fault at its start, which takes skipped time to get over. */
const SETTLE_STRUCK = 15_000;
const START_LIMIT = 60_000;
/** For the calls that a request makes after its reply. */
const LINGER = 300;
const LONGEST_LINGER = 2000;

interface Commands {
  /** Starts one with no probe in it, and the service with one. */
  plain(command: readonly string[] | string): Started;
  probed(command: string): Started;
}

/** Resets, starts the service, waits for it, and sends the traffic. */
export async function runService(
  stage: RunStage,
  { serve, reset, ready }: ServiceCommands,
  traffic: readonly string[],
  commands: Commands,
  startLimit: number = START_LIMIT,
): Promise<Pick<Run, 'ending' | 'endedIn'>> {
  if (reset) {
    const resetting = commands.plain(reset);
    const ending = await stage.until(() => resetting.ending);
    if (ending !== 0) return { ending, endedIn: 'reset' };
  }
  const service = commands.probed(serve);
  const deadline = stage.age + startLimit;
  const isSettled = settling(stage);
  const start = await stage.until(async (): Promise<RunEnding | true | undefined> => {
    if (service.ending !== undefined) return service.ending;
    if (isSettled() && (!ready || (await answers(ready)))) return true;
    return stage.age > deadline ? 'timed-out' : undefined;
  });
  if (start !== true) return { ending: start, endedIn: 'start' };

  stage.log.add({ type: 'traffic' });
  const sender = commands.plain(traffic);
  let sentAt: number | undefined;
  let lastChange = { events: 0, age: 0 };
  const ending = await stage.until(() => {
    if (stage.events.length > lastChange.events)
      lastChange = { events: stage.events.length, age: stage.age };
    // A drill goes on if the traffic gives up on its request.
    const isDrilling = eventsOf(stage, 'request').some(({ phase }) => phase);
    if (sender.ending !== undefined) sentAt ??= stage.age;
    const isQuiet = stage.age - Math.max(lastChange.age, sentAt ?? 0) > LINGER && !isCalling(stage);
    const isLate = stage.age - (sentAt ?? Infinity) > LONGEST_LINGER;
    return service.ending ?? ((isQuiet || isLate) && !isDrilling ? sender.ending : undefined);
  });
  return { ending, endedIn: service.ending === undefined ? 'traffic' : 'service' };
}

/** Whether a request has caused a call that has no reply yet. */
function isCalling(stage: RunStage): boolean {
  const answered = new Set(eventsOf(stage, 'reply').map(({ id }) => id));
  return eventsOf(stage, 'call').some(
    ({ id, cause, endpoint }) => cause && !endpoint.protocol && !answered.has(id),
  );
}

/** Gives what says whether each process that listens has finished starting. */
function settling(stage: RunStage): () => boolean {
  let listensSince: number | undefined;
  return () => {
    const listening = eventsOf(stage, 'listening');
    if (listening.length === 0) return false;
    listensSince ??= stage.age;
    const ready = new Set(eventsOf(stage, 'ready').map(({ pid }) => pid));
    const patience = eventsOf(stage, 'struck').length > 0 ? SETTLE_STRUCK : SETTLE;
    return listening.every(({ pid }) => ready.has(pid)) || stage.age - listensSince > patience;
  };
}

export const answers = (url: string): Promise<boolean> =>
  fetch(url, { signal: AbortSignal.timeout(1000), redirect: 'manual' }).then(
    async (reply) => {
      await reply.body?.cancel();
      return reply.status < 400;
    },
    () => false,
  );
