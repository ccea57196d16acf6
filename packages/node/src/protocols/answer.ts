import type { Call, Effect, Protocol } from '@mishap/core';
import { misfits } from '@mishap/core/internal';

/** A reply in a protocol's own terms. With no code it is Redis's nil, or DNS's truncation. */
export interface Answer {
  /** The name of the effect that asks for it. */
  effect: string;
  code?: string | undefined;
  message?: string | undefined;
}

/** What the outgoing of a protocol offers to that protocol's effects. */
export interface Answering {
  /** Gives nothing if the call cannot have this fault, and is to go on. */
  answer(fault: Answer): Promise<Response> | Response | undefined;
}

export const outgoingOf = <T>(call: Call): T => Object(call).outgoing;

/** The effect that replies with `fault` in place of the server. */
export function answering(protocol: Protocol, fault: Answer): Effect {
  const note = `${fault.effect} ${fault.code ?? ''}`.trim();
  return function answer(call) {
    if (misfits(call, fault.effect, protocol)) return undefined;
    const reply = outgoingOf<Answering>(call).answer(fault);
    if (reply) call.note(note);
    return reply;
  };
}
