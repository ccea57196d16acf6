import { reasonPhrase } from '@mishap/adapter';
import { allowsBody } from '@mishap/core/internal';
import { discard } from './discard.ts';
import type { FetchCall } from './fetch-call.ts';
import { inBrowser, runtimeName } from './runtime.ts';

/** What a fetched response knows and the `Response` constructor cannot be told. */
interface Facts {
  /** The request that it answers, if effects made it. */
  call?: FetchCall | undefined;
  redirected?: boolean;
  type?: ResponseType;
  url?: string;
  /** Stands in for an empty body. Streams are costly, so it is made when it is asked for. */
  empty?: Response | undefined;
}

class Adopter {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this makes a subclass put its fields on `target`
    return target;
  }
}

/** Keeps facts in a private field of a response, which costs a fraction of what a WeakMap does. */
class Stamp extends Adopter {
  #facts: Facts | undefined;

  static get(response: object): Facts | undefined {
    return #facts in response ? response.#facts : undefined;
  }

  static set(response: object, facts: Facts): void {
    (#facts in response ? response : new Stamp(response)).#facts = facts;
  }
}

const PROTOTYPES = new WeakMap<object, object>();

/** Makes a reply that effects made look as if fetch had. */
export function asFetched(reply: Response, call: FetchCall, type?: ResponseType): Response {
  // An effect may return one object for many calls.
  return withFacts(Stamp.get(reply) ? new Response(reply.body, reply) : reply, { call, type });
}

/** Makes the reply to the request after a redirect look as if fetch had followed that. */
export function markRedirected(response: Response, first: FetchCall, next: URL): Response {
  if (response.type === 'opaque') return response;
  const facts = { ...Stamp.get(response), redirected: true };
  // Node takes the first URL's origin for its own, as a browser does the page's.
  if (runtimeName() !== 'node' || next.origin === first.address.origin)
    return withFacts(response, facts);
  if (first.setting('mode') !== 'no-cors') return withFacts(response, { ...facts, type: 'cors' });
  discard(response.body);
  return withFacts(Response.error(), { redirected: true, type: 'opaque', url: response.url });
}

function withFacts(response: Response, facts: Facts): Response {
  if (!Stamp.get(response)) {
    const base: Response = Object.getPrototypeOf(response);
    const prototype = PROTOTYPES.get(base) ?? fetchedPrototype(base);
    Object.setPrototypeOf(response, prototype);
  }
  Stamp.set(response, facts);
  return response;
}

/** A prototype between a response and its class, whose members answer from the response's facts. */
function fetchedPrototype(base: Response): object {
  const prototype = Object.create(base);
  const own = <K extends keyof Response>(response: Response, key: K): Response[K] =>
    Reflect.get(base, key, response);
  const define = (key: keyof Response, get: (response: Response, facts: Facts) => unknown) =>
    Object.defineProperty(prototype, key, {
      configurable: true,
      enumerable: true,
      get() {
        return get(this, Stamp.get(this) ?? {});
      },
      // Clients replace `json` and `clone` on a response, which is theirs to do.
      set(value) {
        Object.defineProperty(this, key, { value, configurable: true, writable: true });
      },
    });

  /** A real reply that may have a body has a stream, however empty. */
  function content(response: Response, facts: Facts): Response | undefined {
    const { call, type } = facts;
    if (
      !call ||
      type?.startsWith('opaque') ||
      own(response, 'body') ||
      call.method === 'HEAD' ||
      !allowsBody(response.status)
    )
      return undefined;
    facts.empty ??= new Response(new Uint8Array(), { headers: [...response.headers] });
    return facts.empty;
  }

  define(
    'url',
    (response, { call, type, url }) =>
      url ?? (type === 'opaque' ? '' : (call?.finalUrl ?? own(response, 'url'))),
  );
  define(
    'redirected',
    (_, { call, redirected }) => redirected ?? call?.real.at(-1)?.redirected ?? false,
  );
  define(
    'type',
    (response, { call, type }) => type ?? (call ? typeOf(call) : own(response, 'type')),
  );
  define('statusText', (response, { call }) => {
    const injected = call && call.real.at(-1)?.status !== response.status;
    return own(response, 'statusText') || (injected ? reasonPhrase(response.status) : '');
  });
  define('headers', (response) => Object.defineProperties(own(response, 'headers'), IMMUTABLE));
  define('body', (response, facts) => content(response, facts)?.body ?? own(response, 'body'));
  define('bodyUsed', (response, { empty }) => empty?.bodyUsed ?? own(response, 'bodyUsed'));
  define(
    'clone',
    (response, facts) => () =>
      withFacts(base.clone.call(response), { ...facts, empty: facts.empty?.clone() }),
  );

  for (const key of ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const) {
    if (!(key in base)) continue;
    define(key, (response, facts) => async () => {
      const signal = facts.call?.signal;
      try {
        return await (content(response, facts)?.[key]() ??
          (base[key] as () => unknown).call(response));
      } catch (error) {
        // However a script's stream fails, Chromium's readers say "Failed to fetch".
        throw signal?.aborted && inBrowser() ? signal.reason : error;
      }
    });
  }
  PROTOTYPES.set(base, prototype);
  return prototype;
}

function typeOf(call: FetchCall): ResponseType {
  const real = call.real.at(-1);
  if (real?.url) return real.type;
  return inBrowser() && call.address.origin !== globalThis.location?.origin ? 'cors' : 'basic';
}

const refusal = {
  configurable: true,
  value() {
    throw new TypeError('immutable');
  },
};
const IMMUTABLE = { append: refusal, delete: refusal, set: refusal };
