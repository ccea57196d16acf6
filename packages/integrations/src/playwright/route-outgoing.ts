import type { Changes, Labels, Outgoing } from '@mishap/core';
import { allowsBody, buildResponse } from '@mishap/core/internal';
import type { BrowserContext, Page, Request, Route } from '@playwright/test';
import { ownClient } from './own-client.ts';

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

/** A header that marks a real reply on its way through the effects. The page does not get it. */
export const FROM_SERVER = 'mishap-from-server';

/** A request that a route holds, described for the scenario. */
export class RouteOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly labels: Labels;
  readonly decoded = true;
  /** Once the browser has been left to make the request, there is nothing to give it. */
  isHandedBack = false;
  /** Playwright lets the request go only once the route's handler has returned. */
  onHandedBack: (() => void) | undefined;
  /** What the latest real request failed with. */
  realError: unknown;
  private readonly target: Page | BrowserContext;
  private readonly route: Route;
  private readonly request: Request;
  private readonly fields: Record<string, string>;
  private controller: AbortController | undefined;

  constructor(
    target: Page | BrowserContext,
    route: Route,
    fields: Record<string, string>,
    labels: Labels | undefined,
  ) {
    const request = route.request();
    this.target = target;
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

  async send({ headers: edited, body, unobserved }: Changes): Promise<Response> {
    const changes = {
      headers:
        edited && Object.fromEntries([...edited].filter(([name]) => name !== 'content-length')),
      postData: body && Buffer.from(await new Response(body).arrayBuffer()),
    };
    if (unobserved) {
      this.isHandedBack = true;
      await this.route.fallback(changes);
      this.onHandedBack?.();
      return replyTo(this.request);
    }
    const client = await ownClient(this.target);
    try {
      // Playwright would add the cookies of earlier replies, and decodes only these codings.
      const sent = { cookie: '', ...(changes.headers ?? Object.fromEntries(this.headers())) };
      const headers = { ...sent, 'accept-encoding': 'gzip, deflate, br' };
      const reply = await client.fetch(this.request, {
        data: changes.postData,
        headers,
        maxRedirects: 0,
        timeout: 0,
      });
      const head = { status: reply.status(), statusText: reply.statusText() };
      const bytes = allowsBody(head.status) ? new Uint8Array(await reply.body()) : null;
      await reply.dispose();
      const fields = reply.headersArray().map(({ name, value }): [string, string] => [name, value]);
      return buildResponse(bytes && new Blob([bytes]).stream(), head, [
        ...fields,
        [FROM_SERVER, '1'],
      ]);
    } catch (error) {
      this.realError = error;
      throw error;
    }
  }
}
