import { judgeUndici } from '@mishap/adapter';
import type { Labels, Scenario } from '@mishap/core';
import { internalsOf, verdictOn, warnOnce } from '@mishap/core/internal';
import { pathOf } from '@mishap/node/internal';
import { learnProtocols } from './http2-origins.ts';
import type { Judge } from './line.ts';
import { observed } from './observed.ts';
import { copyOf, isAbsolute, isWellFormed, namedOrigin, rereadable } from './options.ts';
import { isModern } from './protocol.ts';
import { type PlayerSettings, ReplyPlayer } from './reply-player.ts';
import { type Dispatch, DispatchRoute } from './route.ts';
import { UndiciOutgoing } from './undici-outgoing.ts';

export interface Settings extends PlayerSettings {
  labels?: Labels | undefined;
  /** A Pool's or a Client's, which its requests need not name. */
  origin?: string | undefined;
  /** Whether it is of undici 6 or before. */
  legacy?: boolean;
  /** `end` is when the effects have played their reply, or let the request go. */
  onTaken?(player: ReplyPlayer, end: Promise<void>): void;
}

/** Says cheaply whether a request needs judging. */
export function screen(chaos: Scenario): (path: unknown) => boolean {
  const { couldMatch } = internalsOf(chaos);
  judgeUndici(chaos);
  learnProtocols();
  return (path) => isAbsolute(`${path}`) || couldMatch(pathOf(`${path}`));
}

/** Judges each request before the dispatcher hears of it. */
export function judgeAbove(chaos: Scenario, settings: Settings, dispatch: Dispatch): Dispatch {
  const { labels, legacy } = settings;
  const warn = warnOnce();
  return (given, handler) => {
    const options = rereadable(given);
    if (!isWellFormed(options)) return dispatch(options, handler);
    const modern = isModern(handler);
    const origin = namedOrigin(options) ?? options.origin ?? settings.origin;
    const outgoing = new UndiciOutgoing(options, { modern, labels, origin, legacy });
    const verdict = verdictOn(chaos, outgoing);
    if (!verdict) return dispatch(options, handler);
    if (!verdict.reply) return dispatch(options, observed(handler, verdict, modern));

    if (options.maxRedirections) {
      warn(
        "undici's maxRedirections does not follow an injected redirect; compose interceptors.redirect()",
      );
    }
    const route = new DispatchRoute(dispatch, copyOf(options), outgoing.shown);
    const player = new ReplyPlayer(outgoing, route, handler, settings);
    const end = player.play(verdict.reply);
    settings.onTaken?.(player, end);
    return true;
  };
}

/** Judges each request in its Client's queue. */
export function judgeInLine(chaos: Scenario, settings: Settings): Judge {
  const { labels, legacy } = settings;
  return (seat, { origin = settings.origin }) => {
    const { options, handler, modern } = seat;
    const outgoing = new UndiciOutgoing(options, { modern, labels, origin, legacy });
    const verdict = verdictOn(chaos, outgoing);
    if (!verdict) return;
    if (!verdict.reply) return seat.pass(observed(handler, verdict, modern));

    const player = new ReplyPlayer(outgoing, seat, handler, settings);
    seat.take((error) => player.abort(error));
    const end = player.play(verdict.reply).finally(() => seat.leave());
    settings.onTaken?.(player, end);
  };
}
