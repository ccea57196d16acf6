import { createServer } from 'node:http';
import type { Scenario } from '@mishap/core';
import { checkOptions } from '@mishap/core/internal';
import { listen } from '@mishap/node/internal';
import { type ControlOptions, controlHandler } from './control-handler.ts';

export interface StartControlOptions extends Omit<ControlOptions, 'basePath'> {
  /** Default: a free one. */
  port?: number | undefined;
  /** Default `127.0.0.1`. */
  host?: string | undefined;
}

export interface Control {
  url: string;
  token: string;
  /** The panel's address with the token in its fragment, which browsers do not send. */
  panelUrl: string;
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Serves the control API and its panel on a port of their own.
 *
 * @example
 * const control = await startControl(chaos, { port: 9099 });
 * console.log(control.panelUrl);
 */
export async function startControl(
  chaos: Scenario,
  options: StartControlOptions = {},
): Promise<Control> {
  checkOptions('startControl', options, 'port', 'host', 'token', 'allowedHosts');
  const { port = 0, host = '127.0.0.1', allowedHosts = [] } = options;
  const handler = controlHandler(chaos, {
    token: options.token,
    allowedHosts: [host].concat(allowedHosts),
  });
  const server = createServer(handler);
  const url = `http://${(await listen('startControl', server, port, host)).authority}`;
  const close = () =>
    new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections());
  const { token } = handler;
  return {
    url,
    token,
    panelUrl: `${url}/#token=${encodeURIComponent(token)}`,
    close,
    [Symbol.asyncDispose]: close,
  };
}
