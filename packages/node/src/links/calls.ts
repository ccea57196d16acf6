import type { Scenario } from '@mishap/core';
import type { Passed } from '@mishap/core/internal';
import { type Internals, ignore } from '@mishap/core/internal';
import { isConnect, rawRequest, type WireRequest } from './codec.ts';
import { Flow } from './flow.ts';
import { loopOf, watchRules } from './healing.ts';
import type { Parcel } from './lane.ts';
import type { Line } from './line.ts';
import { LinkOutgoing } from './link-outgoing.ts';
import { PassedCall } from './passed-call.ts';
import type { LinkReplies } from './replies.ts';
import type { Applied } from './site.ts';
import type { TakenRequest } from './taken-request.ts';

/** A call that effects have taken over weighs far more than its bytes. */
const MOST_DELAYED = 2 ** 14;

/** Starts a call for each request of a connection, and keeps those that effects have taken over. */
export class Calls {
  /** Whether a rule has named the protocol of one of them. */
  isReached = false;
  /** Whether effects have taken one over. */
  hasTaken = false;
  private readonly line: Line;
  private readonly replies: LinkReplies;
  private readonly taken = new Map<TakenRequest, Scenario>();
  private latest: TakenRequest | undefined;
  private stopHealing: (() => void) | undefined;

  constructor(line: Line, replies: LinkReplies) {
    this.line = line;
    this.replies = replies;
  }

  get isAnyTaken(): boolean {
    return this.taken.size > 0;
  }

  /** Whether what the client writes now is only being delayed. */
  get isDelaying(): boolean {
    return Boolean(this.latest?.isDelayed) && this.taken.size < MOST_DELAYED;
  }

  /** Whether the next that is to be sent hangs. */
  get isStuck(): boolean {
    for (const call of this.taken.keys()) if (!call.hasLeft) return call.hangs;
    return false;
  }

  get isAnyAnswered(): boolean {
    return [...this.taken.keys()].some(({ isAnswered }) => isAnswered);
  }

  /** Offers a request to the rules. Gives where its bytes are to go, or nothing for straight on. */
  judge(request: WireRequest, whole: Buffer | undefined): Parcel | Flow | undefined {
    const { line } = this;
    const protocol = request.isCall ? line.protocol : 'tcp';
    let passed: Passed[] | undefined;
    this.replies.stepping.prepare(request);
    for (const applied of line.site.scenarios) {
      const outcome =
        this.ask(applied, protocol, request, whole, passed) ??
        // A request that no rule of its protocol matches is still a TCP write.
        (protocol === 'tcp' ? undefined : this.ask(applied, 'tcp', request, whole, passed)) ??
        this.watch(applied.internals, request);
      if (outcome instanceof Flow) return outcome;
      if (outcome) passed = passed ? [...passed, outcome] : [outcome];
    }
    return this.pass(request, passed);
  }

  /** Tells a scenario's watcher of a request that no rule has matched, unless it is only a part of a protocol. */
  watch({ isWatched, watch }: Internals, request: WireRequest): Passed | undefined {
    const { line } = this;
    const isRaw = isConnect(request) || !line.codec;
    if (!isWatched() || !(isRaw ? line.site.peer.port : request.isCall)) return undefined;
    return watch(new LinkOutgoing(line, this.replies, request, isRaw ? 'tcp' : line.protocol));
  }

  /** Starts a call on which nothing fires. Gives its place, or nothing if its turn has come. */
  pass(request: WireRequest, verdicts?: Passed[]): Parcel | undefined {
    const { line, replies } = this;
    const place = line.up.isEmpty ? undefined : line.up.open();
    if (request.isSilent) {
      for (const verdict of verdicts ?? []) verdict.answered(0);
      return place;
    }
    const call = new PassedCall(line, request, verdicts);
    if (isConnect(request)) line.onConnected = () => call.answered();
    else line.site.onRequest?.(request.method);
    if (place) line.up.onTurn(place, () => replies.expect(call));
    else replies.expect(call);
    return place;
  }

  /** Sends bytes on in their turn, as a write that no rule sees. */
  passRaw(parts: Buffer[]): void {
    const { up } = this.line;
    const place = this.pass(rawRequest('SEND'));
    for (const bytes of parts) {
      if (place) up.write(place, bytes);
      else up.pass(bytes);
    }
    if (place) up.close(place);
  }

  /** Ends the faults whose rule is no longer in force, or whose scenario has left the site. */
  heal(): void {
    const { scenarios } = this.line.site;
    for (const [call, chaos] of this.taken) {
      const { loop } = call;
      if (loop?.inForce && scenarios.some((applied) => applied.chaos === chaos)) continue;
      if (!loop?.stopped) loop?.release();
      call.endOpenReply();
    }
  }

  /** Ends every fault. */
  release(): void {
    for (const { loop } of this.taken.keys()) if (!loop?.stopped) loop?.release();
  }

  hurry(): void {
    for (const call of this.taken.keys()) call.hurry();
  }

  abort(): void {
    for (const call of this.taken.keys()) call.abort();
    this.stopHealing?.();
  }

  private ask(
    { chaos, labels }: Applied,
    protocol: Line['protocol'],
    request: WireRequest,
    whole: Buffer | undefined,
    passed: Passed[] | undefined,
  ): Flow | Passed | undefined {
    if (!this.line.isNamed(protocol)) return undefined;
    this.isReached = true;
    const outgoing = new LinkOutgoing(this.line, this.replies, request, protocol, whole);
    outgoing.labels = labels;
    const verdict = chaos.intercept(outgoing);
    return verdict?.reply ? this.take(chaos, outgoing, verdict, passed) : verdict;
  }

  private take(
    chaos: Scenario,
    outgoing: LinkOutgoing,
    verdict: { reply: Promise<Response> },
    passed: Passed[] = [],
  ): Flow {
    const { taken: call, request } = outgoing;
    const { reply } = verdict;
    if (!isConnect(request) && !request.isSilent) this.line.site.onRequest?.(request.method);
    for (const one of passed)
      reply.then(
        () => one.answered(0),
        (error) => one.failed(error),
      );
    call.loop = loopOf(verdict);
    this.taken.set(call, chaos);
    this.latest = call;
    this.hasTaken = true;
    this.stopHealing ??= watchRules(() => this.heal());
    call
      .play(reply)
      .catch(ignore)
      .then(() => this.forget(call));
    return call.upload;
  }

  private forget(call: TakenRequest): void {
    this.taken.delete(call);
    if (call === this.latest) this.latest = undefined;
    if (this.isAnyTaken) return;
    this.stopHealing?.();
    this.stopHealing = undefined;
    this.line.site.onQuiet?.();
  }
}
