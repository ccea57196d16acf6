import { warnOnce } from '../checks/warn.ts';
import type { Outgoing } from '../outgoing.ts';
import type { Protocol } from '../protocol.ts';
import type { Call } from '../types.ts';

/** A call that is not HTTP. Its request and its reply are the bytes on the wire. */
export interface ProtocolOutgoing extends Outgoing {
  readonly protocol: Protocol;
  readonly host: string;
  readonly port?: number | undefined;
  readonly path: string;
  /** The path without users' data, for the journal, tokens and random streams. */
  readonly recordedPath: string;
  /** The error that the reply tells of, such as `READONLY`. */
  readonly errorCode?: string | undefined;
  /** Whether each reply says how long it is, so that only the end of the connection can end one early. */
  readonly isFramed?: boolean;
  /** Whether a hang ends at a stop by going on, as when a cable is plugged back in. */
  readonly resumes?: boolean;
  /** The request is to be lost. Says whether the connection goes on without it. */
  lose?(): boolean;
}

/** Not by `protocol`, which a user's adapter may have for its URL's scheme. */
export const protocolOutgoing = (outgoing: Outgoing): ProtocolOutgoing | undefined =>
  'recordedPath' in outgoing ? (outgoing as ProtocolOutgoing) : undefined;

export function recordedPath(call: Call): string {
  return protocolOutgoing(Object(Object(call).outgoing))?.recordedPath ?? call.path;
}

/** Whether an effect means nothing for the call's protocol. If so, it says that once for the rule. */
export function misfits(call: Call, effect: string, ...fitting: Protocol[]): boolean {
  const { protocol = 'http' } = call;
  if (fitting.includes(protocol)) return false;
  call.state(
    misfits,
    warnOnce,
  )(`${effect}() means nothing for a ${protocol} call, and let it pass`);
  return true;
}
