import type { FaultName } from '../engine/faults.ts';
import type { CommandFault } from '../engine/plan.ts';

export const ENDED_UNFINISHED =
  'A promise never settles, so the program ends with its work unfinished and no error.';

const FAULTS: Record<FaultName, string> = {
  truncated: 'the connection closes halfway through the reply',
  '503': 'a gateway answers 503, with an HTML page',
  reset: 'the connection is reset before the server gets the request',
  'lost-response': 'the server acts, and its reply is lost',
  '429': 'the server answers 429, with Retry-After: 1',
  hang: 'no reply ever comes',
  stall: 'the reply stops halfway, and the connection stays open',
  refused: 'the connection is refused',
  READONLY: 'Redis has become a replica, and refuses the write',
  LOADING: 'Redis has restarted, and is still loading its data',
  '40001': 'the transaction loses to a concurrent one, and is rolled back',
  '57P01': 'Postgres ends the session, as at a restart or a failover',
  SERVFAIL: 'the DNS server fails',
  NXDOMAIN: 'the name does not exist',
};

export function explainFault({ fault, lasting }: Pick<CommandFault, 'fault' | 'lasting'>): string {
  return `${FAULTS[fault as FaultName]}${lasting ? ', on every attempt' : ''}`;
}

export const faultLabel = ({ fault, lasting }: Pick<CommandFault, 'fault' | 'lasting'>): string =>
  lasting ? `lasting ${fault}` : fault;
