import type { MidwayCodec, WireRequest } from './codec.ts';
import type { Parcel } from './lane.ts';
import type { Line } from './line.ts';

/**
 * A connection that was open before the patch may be owed any number of replies, so a fault could take another
 * call's for its own. Before the first that might, the server is sent a probe, whose reply shows where those end.
 */
export class Stepping {
  private readonly line: Line;
  private readonly expect: (probe: WireRequest) => Promise<void>;
  /** Whether a probe goes ahead of every request that is judged from now on. */
  private isPlanned = false;
  private answered: Promise<void> | undefined;
  /** Whether a probe has been sent into what may be a batch from before the patch, for a fault that spares batches. */
  private isBlind = false;
  private hasOpened = false;

  constructor(line: Line, expect: Stepping['expect']) {
    this.line = line;
    this.expect = expect;
  }

  /** The codec, if it has yet to get in step. */
  private get behind(): MidwayCodec | undefined {
    const { codec } = this.line;
    return codec?.isInStep === false ? (codec as MidwayCodec) : undefined;
  }

  /** Hears of a request before it is judged. A probe would disturb a batch, so one goes ahead of it. */
  prepare(request: WireRequest): void {
    const { line, behind } = this;
    if (request.opensBatch) this.hasOpened = true;
    if (this.isBlind && request.isInBatch && !this.hasOpened)
      line.site.warn(
        `${line.name}: a fault aborted a transaction that was open before patchNet(). Call patchNet() earlier`,
      );
    if (!behind || this.isPlanned || !request.opensBatch) return;
    if (!line.isNamed(behind.protocol) && !line.isNamed('tcp')) return;
    this.isPlanned = true;
    const place = line.up.open();
    line.up.onTurn(place, () => this.probe(place, false));
    line.up.close(place);
  }

  /** Whether a fault can be sure of the request's own reply. `isFatal`: its batch is lost in any case. */
  isSure(request: WireRequest, isFatal: boolean): boolean {
    const { behind } = this;
    if (!behind || this.isPlanned || !request.isInBatch) return true;
    return isFatal && behind.probesInBatch;
  }

  /** Call it in the turn of `place`. Tells when all the replies to earlier requests have come. */
  probe(place: Parcel, isFatal: boolean): Promise<void> | undefined {
    const { line, behind } = this;
    if (!behind || this.answered) return this.answered;
    const { request, bytes } = behind.probe();
    this.isPlanned = true;
    this.isBlind = behind.probesInBatch && !isFatal;
    this.answered = this.expect(request);
    line.up.write(place, bytes);
    line.flushSoon();
    return this.answered;
  }
}
