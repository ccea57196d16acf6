import type { JournalEntry, Protocol } from '@mishap/core';
import { Endpoints, type Row } from './endpoints.ts';

/** A journal entry, whose `rule` is empty if none matched. */
export interface SeenCall extends JournalEntry {
  /** Unlike any other, whatever the process. */
  key: string;
  /** For HTTP: `http` or `https`. */
  scheme?: string | undefined;
}

export interface Address {
  protocol: Protocol | 'point';
  host: string;
  port: number | undefined;
}

export interface Facts {
  scheme?: string | undefined;
  isGrpc?: boolean | undefined;
  /** The code of the latest failure that was not injected. */
  error?: string | undefined;
}

/** A table as JSON. Snapshots of several processes, or of one after another, add up. */
export interface TrafficSnapshot {
  dependencies: (Address & Facts & { endpoints: Row[]; recent: SeenCall[] })[];
  /** Calls to dependencies for which there was no room. */
  omitted: number;
}

interface Kept {
  address: Address;
  facts: Facts;
  endpoints: Endpoints;
  /** The latest calls without a fault, and apart from those the latest with one, which may be rare. */
  recent: [plain: Map<string, SeenCall>, faulted: Map<string, SeenCall>];
}

const MAX_DEPENDENCIES = 200;
/** For each dependency, so that a busy one does not push out the others' calls. */
const MAX_RECENT = 50;

export function remember({ recent: [plain, faulted] }: Kept, call: SeenCall): void {
  const recent = call.injected ? faulted : plain;
  if (call.injected) plain.delete(call.key);
  recent.set(call.key, call);
  if (recent.size > MAX_RECENT) recent.delete(recent.keys().next().value as string);
}

/** Calls by dependency and endpoint, in bounded memory. */
export class Table {
  omitted = 0;
  private readonly kept = new Map<string, Kept>();

  /** Nothing if it is new and the table is full. */
  find({ protocol, host, port }: Address): Kept | undefined {
    const key = `${protocol} ${host} ${port}`;
    const known = this.kept.get(key);
    // A host often comes with a name to look up and a connect, which must not take its room.
    const room = protocol === 'dns' || protocol === 'tcp' ? MAX_DEPENDENCIES / 2 : MAX_DEPENDENCIES;
    if (known || this.kept.size >= room) return known;
    const address = { protocol, host, port };
    const fresh: Kept = {
      address,
      facts: {},
      endpoints: new Endpoints(),
      recent: [new Map(), new Map()],
    };
    this.kept.set(key, fresh);
    return fresh;
  }

  add({ dependencies, omitted }: TrafficSnapshot): this {
    this.omitted += omitted;
    for (const { endpoints, recent, scheme, isGrpc, error, ...address } of dependencies) {
      const kept = this.find(address);
      if (!kept) {
        for (const { plain, faulted } of endpoints) this.omitted += plain.calls + faulted.calls;
        continue;
      }
      kept.facts = {
        scheme: scheme ?? kept.facts.scheme,
        isGrpc: isGrpc ?? kept.facts.isGrpc,
        error: error ?? kept.facts.error,
      };
      for (const row of endpoints) kept.endpoints.add(row);
      for (const call of recent) remember(kept, call);
    }
    return this;
  }

  /** With so many recent calls of each dependency. */
  snapshot(calls: number = MAX_RECENT): TrafficSnapshot {
    const dependencies = [...this.kept.values()].map(({ address, facts, endpoints, recent }) => ({
      ...address,
      ...facts,
      endpoints: endpoints.rows,
      recent: recent.flatMap((ring) => [...ring.values()].slice(-calls)),
    }));
    return { dependencies, omitted: this.omitted };
  }
}
