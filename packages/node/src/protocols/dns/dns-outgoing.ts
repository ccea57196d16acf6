import type { Labels } from '@mishap/core';
import type { ProtocolOutgoing } from '@mishap/core/internal';
import { WireOutgoing } from '../../wire/wire-outgoing.ts';
import type { Answer, Answering } from '../answer.ts';

/** One query, in a process or at the server. Each says how it is sent, and how a fault is answered. */
export abstract class DnsOutgoing extends WireOutgoing implements ProtocolOutgoing, Answering {
  readonly protocol = 'dns';
  readonly path = '';
  readonly recordedPath = '';
  readonly resumes = true;
  readonly method: string;
  readonly host: string;
  readonly url: string;
  readonly labels: Labels | undefined;
  errorCode: string | undefined;

  constructor(type: string, name: string, labels: Labels | undefined) {
    super();
    this.method = type;
    this.host = name.toLowerCase().replace(/(?<=.)\.$/, '');
    this.url = `dns://${this.host}`;
    this.labels = labels;
  }

  headers(): undefined {
    return undefined;
  }

  abstract body(): Uint8Array<ArrayBuffer> | undefined;
  abstract send(): Promise<Response>;
  abstract answer(fault: Answer): Promise<Response> | Response | undefined;
}
