import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Scenario } from '@mishap/core';
import { checkOptions, refuse } from '@mishap/core/internal';
import {
  checkHost,
  checkOrigin,
  checkToken,
  type HttpError,
  httpError,
} from '@mishap/node/internal';
import { isDocumentError } from '../documents/document-error.ts';
import type { EditError } from '../documents/edit-error.ts';
import { leaveUncounted } from '../served/meter.ts';
import { send, sendJson } from './api/http.ts';
import { createRoutes } from './api/routes.ts';
import { panelPage } from './page.ts';

export interface ControlOptions {
  /** The bearer token. One is made if none is given. */
  token?: string | undefined;
  /** Host names to answer to, besides `localhost` and IP addresses. */
  allowedHosts?: readonly string[] | undefined;
  /** The path that it is served under, unless the framework strips that, as Express does. */
  basePath?: string | undefined;
}

/** A request that is not for it goes to `next`, or without that gets a 404. */
export type ControlHandler = ((
  req: IncomingMessage,
  res: ServerResponse,
  next?: () => void,
) => void) & { token: string };

const EDIT_STATUS = { stale: 412, 'read-only': 409, unreachable: 503 };

/**
 * The control API and its panel, to mount in an app of your own.
 *
 * @example
 * app.use('/chaos', controlHandler(chaos, { token: process.env.CHAOS_TOKEN }));
 */
export function controlHandler(chaos: Scenario, options: ControlOptions = {}): ControlHandler {
  if (typeof chaos?.stats !== 'function')
    refuse('control', 'the first argument', 'a scenario', chaos);
  checkOptions('control', options, 'token', 'allowedHosts', 'basePath');
  const {
    token = randomBytes(24).toString('base64url'),
    allowedHosts = [],
    basePath = '',
  } = options;
  if (typeof token !== 'string' || !/^[!-~]+$/.test(token)) {
    throw new TypeError(
      'control(): the token must be ASCII text with no spaces, and not empty. Leave it out to have one made',
    );
  }
  if (!Array.isArray(allowedHosts))
    refuse('control', 'allowedHosts', 'a list of host names', allowedHosts);
  if (!/^(\/|$)/.test(basePath)) refuse('control', 'basePath', "a path like '/chaos'", basePath);
  const base = basePath.replace(/\/+$/, '');
  const routes = createRoutes(chaos);

  async function handle(
    req: IncomingMessage,
    res: ServerResponse,
    next?: () => void,
  ): Promise<unknown> {
    const [target = '', search] = (req.url ?? '').split(/\?(.*)/);
    const path = `${target}/`.startsWith(`${base}/`) ? target.slice(base.length) || '/' : '';
    const [, rule] = /^\/api\/rules\/(.+)$/.exec(path) ?? [];
    const [id, connection] = /(?<=^\/api\/connections)\/(\d+)(?=\/|$)/.exec(path) ?? [];
    const key = rule ? '/api/rules/:rule' : path.replace(id ?? '', '');
    const methods = path.startsWith('/') ? routes[key] : undefined;
    if (!methods && path !== '/' && next) return next();

    leaveUncounted(req);
    checkHost(req, allowedHosts);
    const method = req.method === 'HEAD' ? 'GET' : (req.method ?? '');
    if (path === '/' && method === 'GET') return send(res, 200, 'text/html', panelPage());
    checkOrigin(req);
    checkToken(req, token);
    if (!methods) throw httpError(404, `There is nothing at ${JSON.stringify(target)}`);
    const route = methods[method];
    if (route)
      return route({
        req,
        res,
        query: new URLSearchParams(search),
        rule: ruleIn(rule),
        connection,
      });
    res.setHeader(
      'allow',
      Object.keys(methods).flatMap((name) => (name === 'GET' ? [name, 'HEAD'] : name)),
    );
    throw httpError(405, `Use ${Object.keys(methods).join(' or ')} here`);
  }

  const handler = (req: IncomingMessage, res: ServerResponse, next?: () => void) => {
    handle(req, res, next).catch((error) => fail(res, error));
  };
  return Object.assign(handler, { token });
}

/** `@1` is a position. Encoded, it is the rule of that name. */
function ruleIn(encoded = ''): string | number {
  if (/^@\d+$/.test(encoded)) return Number(encoded.slice(1));
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw httpError(400, `${JSON.stringify(encoded)} is not a percent-encoded rule name`);
  }
}

function fail(res: ServerResponse, error: Error): void {
  if (res.headersSent) res.destroy();
  else if (isDocumentError(error))
    sendJson(res, 400, { error: error.message, problems: error.problems });
  else {
    const status = (error as HttpError).status ?? EDIT_STATUS[(error as EditError).reason] ?? 500;
    sendJson(
      res,
      status,
      { error: error.message },
      status === 401 ? { 'www-authenticate': 'Bearer' } : {},
    );
  }
}
