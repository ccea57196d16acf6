import type { Changes, Labels, Outgoing } from '@mishap/core';
import { markFault, untranslatedKind } from '@mishap/core/internal';
import { pointError } from '../points/point-error.ts';
import { bodyFor, bytesOf, type HttpEvent, type Platform, urlOf } from './http-event.ts';
import { headerFields, headersOf } from './http-headers.ts';
import { replyOf, resultOf, statusOf } from './http-result.ts';

/** An invocation for an HTTP request. Its server is the handler. */
export class LambdaOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly labels: Labels;
  readonly platform: Platform;
  /** Runs the handler, with these fields of the event changed. */
  readonly run: (changes?: Partial<HttpEvent>) => Promise<unknown>;
  private readonly event: HttpEvent;
  private readonly results = new Map<Response, unknown>();

  constructor(event: HttpEvent, platform: Platform, labels: Labels, run: LambdaOutgoing['run']) {
    this.method = `${event.requestContext.http?.method ?? event.httpMethod}`.toUpperCase();
    this.url = urlOf(event, platform);
    this.labels = labels;
    this.event = event;
    this.platform = platform;
    this.run = run;
  }

  headers(): [string, string][] {
    return headersOf(this.event);
  }

  body(): Uint8Array<ArrayBuffer> | undefined {
    return bytesOf(this.event);
  }

  peek(): unknown {
    return this.body();
  }

  async send({ headers, body, unobserved }: Changes): Promise<Response> {
    const { event, platform } = this;
    let changes = headers && headerFields(event, platform, headers);
    if (body) {
      const bytes = new Uint8Array(await new Response(body).arrayBuffer());
      changes = { ...changes, ...bodyFor(bytes, event.isBase64Encoded) };
    }
    const result = await this.run(changes);
    const reply = unobserved
      ? new Response(null, { status: statusOf(result, platform) })
      : replyOf(result, platform);
    this.results.set(reply, result);
    return reply;
  }

  /** A handler has no connection to break, so it fails, and the platform answers as it does then. */
  clientError(error: unknown): unknown {
    const kind = untranslatedKind(error);
    return kind ? markFault(pointError(kind, new URL(this.url).hostname), kind) : error;
  }

  /** A result that effects have left alone keeps its identity. */
  resultFor(reply: Response): unknown {
    return this.results.has(reply)
      ? this.results.get(reply)
      : resultOf(reply, this.event, this.platform);
  }
}
