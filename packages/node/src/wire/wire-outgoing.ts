import type { Decoder } from '@mishap/core/internal';
import { decoder } from './decoder.ts';
import { Tunnel, type TunnelPipe } from './tunnel.ts';

/** The part of an `Outgoing` that is the same for every client whose messages are as on the wire. */
export class WireOutgoing {
  /** Made on first use: a signal costs more than judging a call that gets no fault. */
  private knownController: AbortController | undefined;

  tunnel: Tunnel | undefined;

  pipeTunnel(pipe: TunnelPipe): void {
    this.tunnel = new Tunnel(pipe, this.tunnel);
  }

  get controller(): AbortController {
    this.knownController ??= new AbortController();
    return this.knownController;
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  get aborted(): boolean {
    return this.knownController?.signal.aborted ?? false;
  }

  decoder(coding: string): Decoder | undefined {
    return decoder(coding);
  }
}
