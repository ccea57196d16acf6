import type { ClientHttp2Session } from 'node:http2';
import { hide, judgesUndici } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { ignore, internalsOf, parseUrl, warn } from '@mishap/core/internal';
import type { AppliedScenario } from '../../http/scenarios.ts';
import { markReached } from '../../internals/connections.ts';
import {
  isHttp2Loaded,
  isKnownSession,
  onFirstSession,
  requestPrototype,
  sessionOrigin,
  socketOf,
} from '../../internals/http2-session.ts';
import { privateField } from '../../internals/socket.ts';
import { pathOf } from '../../wire/headers.ts';
import { rawOf, valueIn } from '../wire/headers.ts';
import type { Asked } from './http2-outgoing.ts';
import { judgeStream, type StreamRequest } from './judge-stream.ts';

/** A scenario that is to judge every request, or only the next one to a URL. */
interface Claim extends AppliedScenario {
  request?: { method: string; origin: string; path: string };
  onUnreachable?: Asked['onUnreachable'];
}

/** Shared by all copies of Mishap. */
interface Registry {
  claims: Set<Claim>;
  prototype: { request: StreamRequest } | undefined;
  /** What the prototype had when `dispatch` was put there. */
  original: StreamRequest | undefined;
  dispatch: StreamRequest;
}

const REGISTRY = Symbol.for('mishap.http2');
const EXEMPT = Symbol.for('mishap.exempt');
const KIND = Symbol.for('mishap.sessionKind');

const warnOfSessions = () =>
  warn(
    `HTTP/2 requests get no faults: the sessions of Node ${process.version} are not as expected`,
  );

function registry(findPrototype: () => Registry['prototype'] = requestPrototype): Registry {
  // Finding it makes a session, at which `applyToHttp2` may make the registry.
  const prototype = REGISTRY in globalThis ? undefined : findPrototype();
  if (!(REGISTRY in globalThis)) {
    if (!prototype) warnOfSessions();
    const shared: Registry = {
      claims: new Set(),
      prototype,
      original: undefined,
      // Always the same function, since the http2-wrapper of got 14 and 15 keeps it in each session.
      dispatch(headers, options) {
        const request = shared.original as StreamRequest;
        const [first, ...later] = claimsOn(this, headers, shared.claims);
        if (!first) return request.call(this, headers, options);
        return judgeStream([first, ...later], {
          session: this,
          request,
          headers,
          options,
          onUnreachable: [first, ...later].find((one) => one.onUnreachable)?.onUnreachable,
        });
      },
    };
    hide(globalThis, REGISTRY, shared);
  }
  return Reflect.get(globalThis, REGISTRY);
}

function add(claim: Claim): () => void {
  const shared = registry();
  const { claims, prototype, dispatch } = shared;
  if (!prototype) return ignore;
  claims.add(claim);
  // Under somebody else's patch it stays, and passes requests on.
  if (!shared.original || prototype.request === shared.original) {
    shared.original = prototype.request;
    prototype.request = dispatch;
  }
  return () => {
    claims.delete(claim);
    if (claims.size === 0 && prototype.request === dispatch)
      prototype.request = shared.original as StreamRequest;
  };
}

export const applyToAll = (applied: AppliedScenario): (() => void) => add({ ...applied });

/** The same for good, but node:http2 is not loaded for it, since most processes never use it. */
export function applyToHttp2(chaos: Scenario): void {
  const applied = { chaos, labels: undefined };
  if (isHttp2Loaded()) return void applyToAll(applied);
  onFirstSession((session) => {
    registry(() => Object.getPrototypeOf(session));
    const undo = applyToAll(applied);
    // Its fields are there once it has been constructed.
    process.nextTick(() => {
      if (session.destroyed || isKnownSession(session)) return;
      undo();
      warnOfSessions();
    });
  });
}

/**
 * For a client that is about to make a request on a session that it shows to nobody. The next such
 * request is judged, until the returned function is called.
 */
export function expectRequest(
  applied: Omit<Claim, 'request'>,
  method: string,
  url: URL,
): () => void {
  const path = url.pathname;
  if (!internalsOf(applied.chaos).couldMatch(path)) return ignore;
  return add({ ...applied, request: { method: method.toUpperCase(), origin: url.origin, path } });
}

/** For a session of http2-wrapper, which may have kept `request` from a time when nothing was expected. */
export function reachSession(session: object): void {
  const key = Object.getOwnPropertySymbols(session).find(
    ({ description }) => description === 'request',
  );
  const { original, dispatch } = registry();
  if (key && Reflect.get(session, key) === original) Reflect.set(session, key, dispatch);
}

/** Keeps a session of Mishap's own from a scenario. */
export function exemptSession(session: ClientHttp2Session, chaos: Scenario): void {
  hide(session, EXEMPT, chaos);
}

function claimsOn(session: ClientHttp2Session, headers: unknown, claims: Set<Claim>): Claim[] {
  if (claims.size === 0) return [];
  const isUndicis = kindOf(session) === 'undici';
  const path = pathOf(`${Object(headers)[':path'] ?? valueIn(rawOf(headers), ':path') ?? '/'}`);
  const found: Claim[] = [];
  for (const claim of claims) {
    const { chaos, request } = claim;
    const applies =
      internalsOf(chaos).couldMatch(path) &&
      Reflect.get(session, EXEMPT) !== chaos &&
      // A fetch or undici adapter has offered this call to the rules already.
      !(isUndicis && (request || judgesUndici(chaos))) &&
      !found.some((other) => other.chaos === chaos) &&
      (!request || (request.path === path && isSame(request, session, rawOf(headers))));
    if (!applies) continue;
    found.push(claim);
    if (request) claims.delete(claim);
  }
  return found;
}

function isSame(
  { method, origin }: NonNullable<Claim['request']>,
  session: ClientHttp2Session,
  raw: string[],
): boolean {
  const { protocol, authority } = sessionOrigin(session);
  const isThere = [valueIn(raw, ':authority'), authority].some(
    (host) => parseUrl(`${protocol}//${host}`)?.origin === origin,
  );
  return isThere && (valueIn(raw, ':method') ?? 'GET').toUpperCase() === method;
}

function kindOf(session: ClientHttp2Session): string {
  if (!(KIND in session)) {
    hide(session, KIND, privateField(session, 'client') ? 'undici' : 'other');
    const socket = socketOf(session);
    if (socket) markReached(socket);
  }
  return Reflect.get(session, KIND);
}
