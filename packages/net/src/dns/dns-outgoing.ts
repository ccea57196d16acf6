import type { Labels } from '@mishap/core';
import type { ProtocolOutgoing } from '@mishap/core/internal';
import type { Answering, Fault } from '../answer.ts';

/** One query, in a process or at the server. Each says how it is sent, and how a fault is answered. */
export abstract class DnsOutgoing implements ProtocolOutgoing, Answering {
  readonly protocol = 'dns';
  readonly path = '';
  readonly recordedPath = '';
  readonly resumes = true;
  readonly method: string;
  readonly host: string;
  readonly url: string;
  readonly labels: Labels | undefined;
  errorCode: string | undefined;
  private knownController: AbortController | undefined;

  constructor(type: string, name: string, labels: Labels | undefined) {
    this.method = type;
    this.host = name.toLowerCase().replace(/(?<=.)\.$/, '');
    this.url = `dns://${this.host}`;
    this.labels = labels;
  }

  /** Aborted once the client has stopped waiting. */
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

  headers(): undefined {
    return undefined;
  }

  abstract body(): Uint8Array<ArrayBuffer> | undefined;
  abstract send(): Promise<Response>;
  abstract answer(fault: Fault): Promise<Response> | Response | undefined;
}
