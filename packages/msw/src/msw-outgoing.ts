import type { Changes, Labels, Outgoing } from '@mishap/core';
import { buildResponse, cloneOf, markFault, untranslatedKind } from '@mishap/core/internal';
import { bypass, passthrough, type RequestHandler } from 'msw';

export type Lookup = Parameters<RequestHandler['run']>[0];
type Result = Awaited<ReturnType<RequestHandler['run']>>;

/** The journal's status for a request that msw sent on by itself, so that its reply was not seen. */
export const UNSEEN = 0;

export function isPassthrough(response: Response): boolean {
  return response.headers.get('x-msw-intention') === 'passthrough';
}

/** As msw does: the first response wins, and a handler that matches without one is remembered. */
export async function runHandlers(
  handlers: readonly RequestHandler[],
  lookup: Lookup,
): Promise<Result> {
  let matched: Result = null;
  for (const handler of handlers) {
    matched = (await handler.run(lookup)) ?? matched;
    if (matched?.response) break;
  }
  return matched;
}

/** One request that msw caught, described for the scenario. Its server is the mocks. */
export class MswOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly signal: AbortSignal;
  readonly labels: Labels | undefined;
  /** What to tell msw for each reply that comes back untouched. */
  readonly results: Map<Response, Result> = new Map();
  /** What a mocked network error or the real network last failed with. */
  networkFailure: unknown;
  /** These are msw's to report. */
  readonly thrownByMocks: Set<unknown> = new Set();
  private readonly lookup: Lookup;
  private readonly handlers: readonly RequestHandler[];

  constructor(lookup: Lookup, handlers: readonly RequestHandler[], labels: Labels | undefined) {
    this.lookup = lookup;
    this.handlers = handlers;
    this.labels = labels;
    this.method = lookup.request.method;
    this.url = lookup.request.url;
    this.signal = lookup.request.signal;
  }

  headers(): Headers {
    return this.lookup.request.headers;
  }

  body(): ReadableStream<Uint8Array> | null {
    return cloneOf(this.lookup.request).body;
  }

  peek(): unknown {
    return this.body();
  }

  async send({ headers, body, unobserved }: Changes): Promise<Response> {
    const copy = cloneOf(this.lookup.request);
    // fetch works the length out by itself.
    const fields = [...(headers ?? copy.headers)].filter(
      ([name]) => !body || name !== 'content-length',
    );
    const request =
      headers || body
        ? new Request(copy, {
            headers: fields,
            body,
            duplex: 'half',
          } as RequestInit)
        : copy;
    const result = await runHandlers(this.handlers, { ...this.lookup, request }).catch((error) => {
      this.thrownByMocks.add(error);
      throw error;
    });
    const mocked = result?.response;
    if (mocked && !isPassthrough(mocked)) {
      if (mocked.type === 'error') throw this.fail(new TypeError('Failed to fetch'));
      this.results.set(mocked, result);
      return mocked;
    }
    if (!unobserved) {
      return fetch(bypass(request), { redirect: 'manual' }).catch((error) =>
        Promise.reject(this.fail(error)),
      );
    }
    // No effect needs the reply, so msw goes on as it would have: later handlers, or the network.
    const unseen = buildResponse(null, { status: UNSEEN, statusText: '' }, []);
    this.results.set(unseen, result && { ...result, response: passthrough() });
    return unseen;
  }

  clientError(error: unknown, phase: 'request' | 'body'): unknown {
    const kind = phase === 'body' && untranslatedKind(error);
    return kind ? markFault(new TypeError('terminated'), kind) : error;
  }

  private fail(error: unknown): unknown {
    this.networkFailure = error;
    return error;
  }
}
