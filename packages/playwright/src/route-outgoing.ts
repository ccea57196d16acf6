import type { Changes, Labels, Outgoing } from '@mishap/core';
import { allowsBody, buildResponse } from '@mishap/core/internal';
import type { Request, Route } from '@playwright/test';

/** Tells how the browser's own request went. It fails with the browser's code, as in `net::ERR_FAILED`. */
export async function replyTo(request: Request): Promise<Response> {
  const response = await request.response();
  if (response)
    return buildResponse(
      null,
      { status: response.status(), statusText: '' },
      retryAfter(response.headers()),
    );
  const code = request.failure()?.errorText;
  throw Object.assign(new Error(code), {
    code,
    name: code === 'net::ERR_ABORTED' ? 'AbortError' : 'Error',
  });
}

const retryAfter = ({ 'retry-after': value }: Record<string, string>): [string, string][] =>
  value ? [['retry-after', value]] : [];

/** A request that a route holds, described for the scenario. */
export class RouteOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly labels: Labels;
  readonly decoded = true;
  /** Once the browser has been left to make the request, there is nothing to give it. */
  isHandedBack = false;
  /** Those that the real server has given. */
  readonly statuses: number[] = [];
  /** What the latest real request failed with. */
  realError: unknown;
  private readonly route: Route;
  private readonly request: Request;
  private readonly fields: Record<string, string>;
  private controller: AbortController | undefined;

  constructor(route: Route, fields: Record<string, string>, labels: Labels | undefined) {
    const request = route.request();
    this.route = route;
    this.request = request;
    this.fields = fields;
    this.method = request.method().toUpperCase();
    this.url = request.url();
    this.labels = () => ({
      resourceType: request.resourceType(),
      ...(typeof labels === 'function' ? labels() : labels),
    });
  }

  /** While the route holds it, a request ends only if the page gives it up or closes. */
  get signal(): AbortSignal {
    if (!this.controller) {
      const controller = new AbortController();
      const abort = () => this.isHandedBack || controller.abort();
      this.request.response().then(abort, abort);
      this.controller = controller;
    }
    return this.controller.signal;
  }

  headers(): [string, string][] {
    return Object.entries(this.fields).filter(([name]) => !name.startsWith(':'));
  }

  body(): Uint8Array<ArrayBuffer> | undefined {
    return (this.request.postDataBuffer() as Uint8Array<ArrayBuffer> | null) ?? undefined;
  }

  peek(): unknown {
    return this.body();
  }

  async send({ headers, body, unobserved }: Changes): Promise<Response> {
    const changes = {
      headers:
        headers && Object.fromEntries([...headers].filter(([name]) => name !== 'content-length')),
      postData: body && Buffer.from(await new Response(body).arrayBuffer()),
    };
    if (unobserved) {
      this.isHandedBack = true;
      await this.route.fallback(changes);
      return replyTo(this.request);
    }
    try {
      const reply = await this.route.fetch({ ...changes, maxRedirects: 0, timeout: 0 });
      const head = { status: reply.status(), statusText: reply.statusText() };
      const bytes = allowsBody(head.status) ? new Uint8Array(await reply.body()) : null;
      await reply.dispose();
      this.statuses.push(head.status);
      const fields = reply.headersArray().map(({ name, value }): [string, string] => [name, value]);
      return buildResponse(bytes && new Blob([bytes]).stream(), head, fields);
    } catch (error) {
      this.realError = error;
      throw error;
    }
  }
}
