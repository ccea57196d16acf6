import { hide, observe, undoFor } from '@mishap/adapter';
import type { AdapterOptions, Scenario } from '@mishap/core';
import {
  checkAdapter,
  ignore,
  internalsOf,
  refuse,
  verdictOn,
  warnOnce,
} from '@mishap/core/internal';
import type { BrowserContext, Page, Route } from '@playwright/test';
import { reasonFor, wholeReply } from './for-browser.ts';
import { RouteOutgoing, replyTo } from './route-outgoing.ts';

/**
 * Applies the scenario to the requests of a page, or of all a context's pages, until the undo is called.
 *
 * @example
 * await chaosPage(scenario([rule('/api/**', status(503))]), page);
 * await page.goto('/checkout');
 */
export async function chaosPage(
  chaos: Scenario,
  target: Page | BrowserContext,
  options: AdapterOptions = {},
): Promise<(() => Promise<void>) & AsyncDisposable> {
  checkAdapter('chaosPage', chaos, options);
  if (typeof target?.route !== 'function' || typeof target.unroute !== 'function')
    refuse('chaosPage', 'the second argument', "Playwright's page or browser context", target);
  const warn = warnOnce();

  async function handle(route: Route): Promise<void> {
    const request = route.request();
    if (isJudged(request, chaos) || !internalsOf(chaos).couldMatch(new URL(request.url()).pathname))
      return route.fallback();
    const fields = await request.allHeaders();
    if (request.method() === 'OPTIONS' && fields['access-control-request-method'])
      return route.fallback();

    const outgoing = new RouteOutgoing(target, route, fields, options.labels);
    const verdict = verdictOn(chaos, outgoing);
    if (!verdict?.reply) {
      if (verdict) observe(() => replyTo(request), verdict).catch(ignore);
      return route.fallback();
    }
    const handedBack = new Promise<void>((resolve) => {
      outgoing.onHandedBack = resolve;
    });
    return Promise.race([play(route, outgoing, verdict.reply), handedBack]);
  }

  async function play(
    route: Route,
    outgoing: RouteOutgoing,
    taken: Promise<Response>,
  ): Promise<void> {
    let whole: Awaited<ReturnType<typeof wholeReply>>;
    try {
      const reply = await taken;
      if (outgoing.isHandedBack) return;
      whole = await wholeReply(route, reply, outgoing);
    } catch (error) {
      if (outgoing.isHandedBack) return;
      const reason = reasonFor(error, outgoing);
      if (!reason && !outgoing.signal.aborted)
        warn(`an effect failed, and so did its request: ${(error as Error)?.message}`);
      return route.abort(reason);
    }
    return route.fulfill(whole);
  }

  // A route refuses whatever it is told once its page has closed.
  const handler = (route: Route) => handle(route).catch(ignore);
  await target.route(EVERY_URL, handler);
  const undo = () => target.unroute(EVERY_URL, handler).catch(ignore);
  undoFor(chaos, undo);
  return Object.assign(undo, { [Symbol.asyncDispose]: undo });
}

const EVERY_URL = /^https?:/;
const JUDGED_BY = Symbol.for('mishap.judgedBy');

/** A page and its context may have the same scenario. Says whether it has met the request, and notes that it has. */
function isJudged(request: object, chaos: Scenario): boolean {
  const scenarios: Scenario[] = Reflect.get(request, JUDGED_BY) ?? [];
  hide(request, JUDGED_BY, [...scenarios, chaos]);
  return scenarios.includes(chaos);
}
