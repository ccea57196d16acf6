import type { State } from '../src/control/shapes.ts';
import { count } from './labels.ts';

interface Status {
  text: string;
  tone: '' | 'on' | 'doubt';
}

const sure = (text: string): Status => ({ text, tone: '' });
const unsure = (text: string): Status => ({ text, tone: 'doubt' });

/** A panel on a bare file or URL has no contact with the processes that read it. */
export const isBlind = ({ blind }: State): boolean => blind;

/** Says "Stopped" only where that is known. */
function statusOfStop({
  stored,
  confirmed,
  processes,
  warning,
}: NonNullable<State['stop']>): Status {
  if (!stored && !warning) return unsure('Unconfirmed: processes may still be injecting');
  if (processes === undefined) return unsure('Stop saved; no process can confirm it');
  const counts = `confirmed by ${confirmed} of ${count(processes, 'process', 'processes')}`;
  return confirmed === processes ? sure(`Stopped, ${counts}`) : unsure(`Stopping, ${counts}`);
}

/** `cutOff` means that the state may be out of date, and `isStopping` that a stop awaits its answer. */
export function statusOf(state: State, cutOff: boolean, isStopping: boolean): Status {
  const { stop, source, instances, totals } = state;
  if (cutOff) return unsure('No answer');
  if (isStopping && !stop) return unsure('No answer to the stop yet');
  // Rules in code that the environment forbids look like stopped ones.
  if (stop && !(state.inert && !source)) return statusOfStop(stop);
  if (source?.edits === 'fleet' && !instances) return unsure('Fleet out of reach');
  if (instances?.length === 0) return unsure('No process has reported');
  if (isBlind(state)) return unsure('Cannot see traffic');
  const running = instances?.filter(({ enabled }) => enabled);
  if (state.inert || !(running?.length ?? state.enabled)) return sure('Not injecting');
  if (!instances && state.processes === 0) return sure('No Node process is running');
  if (totals.able > 0) return { text: 'Injecting faults', tone: 'on' };
  if (running?.some(({ current }) => !current)) return unsure('Some processes run other rules');
  if (totals.enabled > 0) return sure('Every rule is off or at 0%');
  return sure(totals.rules === 0 ? 'No rules yet' : 'Every rule is off');
}
