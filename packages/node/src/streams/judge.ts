import type { Labels, Scenario } from '@mishap/core';
import { StreamOutgoing, type StreamPassage } from './stream-outgoing.ts';

/** A stream that a rule has matched. */
export interface StreamCall {
  /** Nothing if no effect fires. Otherwise it settles as the stream is to end. */
  outcome: Promise<void> | undefined;
  /** The stream has ended, or its user has given it up. */
  ended(error?: unknown): void;
}

export type StreamJudge = (passage: StreamPassage) => StreamCall | undefined;

export function judgeFor(chaos: Scenario, name: string, labels: Labels | undefined): StreamJudge {
  return (passage) => {
    const outgoing = new StreamOutgoing(name, labels, passage);
    const verdict = chaos.intercept(outgoing);
    if (!verdict) return undefined;
    if (!verdict.reply)
      return {
        outcome: undefined,
        ended: (error) => (error ? verdict.failed(error) : verdict.answered(200)),
      };
    async function conclude(reply: Response): Promise<void> {
      const { ok, status } = reply;
      if (!ok) throw Object.assign(new Error(`${name} failed with ${status}`), { status });
      if (!outgoing.isSent)
        await outgoing.send({
          body: passage.side === 'read' ? (reply.body ?? new Uint8Array()) : undefined,
        });
    }
    return {
      outcome: verdict.reply.then(conclude),
      ended: (error) => error && outgoing.controller.abort(error),
    };
  };
}
