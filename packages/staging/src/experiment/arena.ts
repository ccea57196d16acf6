import type { Ledger } from '../served/ledger.ts';

/** Where an experiment runs: on a service that it has started, or on a fleet. */
export interface Arena {
  /** Switches the experiment's faults on or off. */
  inject(isOn: boolean): Promise<void>;
  /** Ends the faults because of a breach, by the kill switch. */
  halt(): Promise<void>;
  /** Brings the ledger up to date. Gives why the experiment cannot go on, if it cannot. */
  look(): Promise<Upset | undefined>;
  readonly ledger: Ledger;
  /** Leaves all as it was found. */
  close(): Promise<void>;
}

export interface Upset {
  /** As in `somebody stopped the faults`. */
  reason: string;
  /** Whether the service has died. */
  isFatal?: boolean;
}

/** The experiment cannot begin. */
export class Obstacle extends Error {}
