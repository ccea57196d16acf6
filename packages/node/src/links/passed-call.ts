import type { Passed } from '@mishap/core/internal';
import { isConnect, type WireRequest } from './codec.ts';
import type { Parcel } from './lane.ts';
import type { Line } from './line.ts';
import type { Awaited } from './replies.ts';

/** A request on which nothing fires. Its reply goes straight to its place in the lane. */
export class PassedCall implements Awaited {
  readonly request: WireRequest;
  readonly isOpenEnded: boolean;
  next: Awaited | undefined;
  /** Those of the rules that matched it, until it has an outcome. */
  private verdicts: Passed[] | undefined;
  private readonly line: Line;
  private readonly place: Parcel;
  private isAnswered = false;

  constructor(line: Line, request: WireRequest, verdicts: Passed[] | undefined) {
    this.request = request;
    this.isOpenEnded = !line.codec || isConnect(request);
    this.verdicts = verdicts;
    this.line = line;
    this.place = line.down.open();
  }

  receive(bytes: Buffer, from: number, to: number): void {
    this.line.down.write(this.place, bytes, from, to);
    if (this.isOpenEnded) this.answered();
  }

  end(error?: Error): void {
    this.line.down.close(this.place);
    if (!error) return void this.answered();
    for (const verdict of this.verdicts ?? []) verdict.failed(error);
    this.verdicts = undefined;
  }

  answered(): void {
    if (this.isAnswered) return;
    this.isAnswered = true;
    if (this.verdicts) for (const verdict of this.verdicts) verdict.answered(0);
    this.verdicts = undefined;
    if (!isConnect(this.request)) this.line.site.onReply?.(this.request.errorCode);
  }
}
