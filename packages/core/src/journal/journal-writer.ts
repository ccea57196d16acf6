import type { LazyCall } from '../call/lazy-call.ts';
import type { ProtocolOutgoing } from '../call/protocols.ts';
import { faultKind, findCause } from '../network-error.ts';
import type { GrpcEnd, Passed } from '../outgoing.ts';
import { ignore } from '../promises.ts';
import { hash } from '../random/random.ts';
import type { Call, RuleStats } from '../types.ts';
import type { Journal, JournalEntry } from './journal.ts';
import { awsOperation, bodyOperation, peekedText } from './operation.ts';

/** What a scenario keeps for one rule. */
export interface RuleState extends RuleStats {
  readonly seed: number;
  readonly state: WeakMap<object, unknown>;
}

/** Hears of a call as it begins. What it gives is called whenever the entry has changed, with the reply's headers once there are any. */
export type Tap = (
  entry: Readonly<JournalEntry>,
  call: Call,
) => ((replyHeaders: unknown) => void) | undefined;

/** An effect may leave a note for every chunk of an endless stream. */
const MAX_NOTES = 32;

/** Books one matched call in the journal and in its rule's counts. */
export class JournalWriter implements Passed {
  readonly reply: undefined;
  readonly ruleState: RuleState;
  readonly entry: JournalEntry;
  private readonly journal: Journal;
  private readonly call: LazyCall;
  private readonly other: ProtocolOutgoing | undefined;
  private replyHeaders: unknown;
  private tapped: ReturnType<Tap>[] | undefined;

  constructor(journal: Journal, ruleState: RuleState, call: LazyCall, salt: number) {
    const { method } = call;
    const headers = method === 'POST' || method === 'PATCH' ? headersOf(call) : undefined;
    const key = headers && idempotencyKey(headers);
    this.journal = journal;
    this.ruleState = ruleState;
    this.call = call;
    const other = call.protocol === 'http' ? undefined : (call.outgoing as ProtocolOutgoing);
    this.other = other;
    this.entry = {
      id: ++journal.lastId,
      time: Date.now(),
      rule: ruleState.name,
      method,
      host: call.host,
      port: call.endpoint.port,
      path: other?.recordedPath ?? call.path,
      notes: [],
      injected: false,
      outcome: 'pending',
      status: undefined,
      error: undefined,
      duration: undefined,
      forwarded: false,
      serverStatus: undefined,
      settledAt: undefined,
      retryAfter: undefined,
      idempotencyKey: key !== undefined,
      keyFingerprint: key === undefined ? key : hash(key, salt),
      fingerprint: hash(call.outgoing.url, salt),
    };
    if (other) this.entry.protocol = other.protocol;
    ruleState.matched++;
    journal.add(this.entry);
    if (headers) this.findOperation(headers);
  }

  forwarded(): void {
    this.entry.forwarded = true;
  }

  tap(taps: ReadonlySet<Tap>): this {
    if (taps.size > 0) this.tapped = [...taps].map((tap) => tap(this.entry, this.call));
    return this;
  }

  private tell(): void {
    if (this.tapped) for (const onChange of this.tapped) onChange?.(this.replyHeaders);
  }

  private findOperation(headers: Headers): void {
    const name = (operation: string | undefined) => {
      if (operation) this.entry.operation ??= operation;
    };
    name(awsOperation(headers));
    if (!this.entry.operation && headers.get('content-type')?.includes('json'))
      peekedText(this.call.outgoing.peek?.()).then(bodyOperation).then(name, ignore);
  }

  get injected(): boolean {
    return this.entry.injected;
  }

  note(text: string): void {
    if (this.entry.notes.length < MAX_NOTES) this.entry.notes.push(String(text).slice(0, 200));
    this.countInjected();
  }

  countInjected(): void {
    if (this.entry.injected) return void this.tell();
    this.entry.injected = true;
    this.ruleState.injected++;
    this.tell();
    if (this.entry.outcome !== 'pending') this.journal.publish(this.entry);
  }

  answered(status: number, retryAfter?: string | null, headers?: unknown): void {
    if (!this.other) this.entry.serverStatus = status;
    this.replied(status, retryAfter, headers);
  }

  /** Like `answered`, for a reply that has been through the effects. */
  replied(status: number, retryAfter?: string | null, headers?: unknown): void {
    if (this.other) this.entry.error ??= this.other.errorCode;
    else this.entry.status = status;
    this.entry.retryAfter = retryAfter?.slice(0, 64);
    const { grpcEnd } = this.call.outgoing;
    if (this.tapped) this.replyHeaders = headers;
    if (grpcEnd) grpcEnd.then((end) => this.ended(end));
    else this.settle('response');
  }

  private ended({ status, pushback = -1, error }: GrpcEnd): void {
    if (status !== undefined) this.entry.grpcStatus = status;
    if (pushback >= 0) this.entry.retryAfter = `${pushback / 1000}`;
    if (error && this.entry.outcome === 'pending') this.failed(error);
    else this.settle('response');
  }

  failed(error: unknown): void {
    const isLate = this.entry.outcome !== 'pending' && this.entry.error === undefined;
    this.entry.error ??= nameError(error);
    if (isLate) this.journal.publish(this.entry, true);
    const aborted = (error as Error)?.name === 'AbortError' || this.call.signal?.aborted;
    this.settle(aborted ? 'aborted' : 'error');
  }

  private settle(outcome: JournalEntry['outcome']): void {
    if (this.entry.outcome !== 'pending') return void this.tell();
    this.entry.outcome = outcome;
    this.entry.settledAt = this.journal.lastId;
    this.entry.duration = Date.now() - this.entry.time;
    this.tell();
    this.journal.publish(this.entry);
  }
}

function idempotencyKey(headers: Headers): string | undefined {
  return [...headers].find(([name]) => /idempoten|repeatability-request-id/.test(name))?.[1];
}

function headersOf(call: LazyCall): Headers | undefined {
  try {
    return call.headers;
  } catch {
    // Malformed headers are for the client to refuse.
    return undefined;
  }
}

/** Never the message, which may quote a URL or a body. */
function nameError(error: unknown): string {
  type Coded = Error & { code?: string };
  const coded: Coded | undefined = findCause(error, (link: Coded) => typeof link.code === 'string');
  return faultKind(error) ?? coded?.code ?? (error as Error)?.name ?? 'Error';
}
