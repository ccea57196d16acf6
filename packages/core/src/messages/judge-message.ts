import type { LazyCall, Loop } from '../call/lazy-call.ts';
import { Upload } from '../call/upload.ts';
import { runEffects } from '../loop/run-effects.ts';
import { draw } from '../random/random.ts';
import type { Effect } from '../types.ts';
import { FATE, type Fate } from './fate.ts';

export interface Judged extends Fate {
  /** What it has become, if an effect has looked at it. */
  payload?: Uint8Array;
  copies: number;
}

export type MessageJudge = (payload: Uint8Array) => Judged | Promise<Judged>;

/**
 * Runs an effect on each message of one direction, as if that were a call whose request and reply
 * are the message. Each `next()` is one delivery of it.
 */
export function messageJudge(
  effect: Effect,
  call: LazyCall,
  onWebSocket: boolean,
  warn: (message: string) => void,
): MessageJudge {
  const outer = call.running;
  // Numbers of its own for each message, since the order in which effects wake differs from run to run.
  const stream = call.random() * 2 ** 32;
  let count = 0;

  return (payload) => {
    const own = draw(stream, count++) * 2 ** 32;
    let draws = 0;
    const judged: Judged = { onWebSocket, copies: 0 };
    const loop: Loop = Object.assign(Object.create(outer), {
      random: (key?: string) => (key === undefined ? draw(own, draws++) : outer.random(key)),
      open: (reply: Response) => reply,
    });
    const knownUpload = new Upload({ body: () => payload as Uint8Array<ArrayBuffer> }, Infinity);
    const message: LazyCall = Object.assign(Object.create(call), {
      loop,
      knownUpload,
      [FATE]: judged,
    });

    async function deliver(current: LazyCall): Promise<Response> {
      judged.copies++;
      const bytes = await current.bytes();
      return new Response(bytes, { headers: { 'content-length': `${bytes.length}` } });
    }
    async function conclude(reply: Response | undefined): Promise<Judged> {
      if (!reply || judged.isLost || judged.ending) return judged;
      if (reply.body) judged.payload = new Uint8Array(await reply.arrayBuffer());
      else if (!onWebSocket && reply.headers.has('grpc-status'))
        judged.ending = { trailers: reply };
      else
        warn(
          'a status means nothing for a message, which passes. Use drop(), crash() or closeSocket()',
        );
      return judged;
    }
    const fail = (error: unknown): Judged => ({ ...judged, ending: { error } });

    try {
      const result = runEffects([effect], message, deliver);
      return result ? Promise.resolve(result).then(conclude).catch(fail) : judged;
    } catch (error) {
      return fail(error);
    }
  };
}
