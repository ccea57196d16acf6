import { ignore } from '@mishap/core/internal';
import { privateField } from '@mishap/node/internal';
import { JUDGED } from './options.ts';
import type { Dispatch } from './route.ts';

interface Spare {
  dispatch: Dispatch;
  close(): Promise<void>;
}

/** A Client's options, by the descriptions of the symbols under which it keeps them. */
const KEPT_AS = {
  connect: 'connector',
  headersTimeout: 'headers timeout',
  bodyTimeout: 'body timeout',
  maxHeaderSize: 'max headers size',
  strictContentLength: 'strict content length',
};

/** Sends a request on a connection of its own, which is made as those of `client` are. */
export function dispatchBeside(client: object, ...[options, handler]: Parameters<Dispatch>): void {
  const Client = client.constructor as new (url: unknown, options: object) => Spare;
  const settings = Object.entries(KEPT_AS).map(([name, key]) => [name, privateField(client, key)]);
  const spare = new Client(privateField(client, 'url'), Object.fromEntries(settings));
  spare.dispatch({ ...options, [JUDGED]: true }, handler);
  spare.close().catch(ignore);
}
