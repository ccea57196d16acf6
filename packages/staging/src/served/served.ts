import type { Scenario } from '@mishap/core';
import type { ExpectData } from '../documents/rules/data.ts';
import { Ledger, type ServedReport } from './ledger.ts';
import { Meter } from './meter.ts';

/** A guard judges no further back. */
export const MEMORY = 300_000;

/** The requests that a scenario's service receives: in this process, or in those that run the scenario in its name. */
export class Served {
  ledger: Ledger = new Ledger(MEMORY);
  private readonly meter: Meter;
  private expect: readonly ExpectData[] | undefined;
  private watches = false;
  private isHub = false;

  constructor(chaos: Scenario) {
    this.meter = new Meter(chaos);
  }

  get isOn(): boolean {
    return Boolean(this.expect) || this.watches;
  }

  /** From now on, other processes do the counting. */
  leaveToOthers(): void {
    this.isHub = true;
    this.meter.set(undefined, false);
  }

  expects(expect: readonly ExpectData[] | undefined): void {
    this.expect = expect;
    if (!this.isHub) this.meter.set(expect, this.watches);
  }

  watch(watches: boolean): void {
    this.watches = watches;
    this.expects(this.expect);
  }

  clear(): void {
    this.meter.clear();
  }

  /** Brings the ledger up to date with this process. */
  read(): Ledger {
    if (this.meter.isOn) this.ledger.take('own', this.meter.report());
    return this.ledger;
  }

  report(): ServedReport {
    return this.isHub ? this.ledger.report() : this.meter.report();
  }
}
