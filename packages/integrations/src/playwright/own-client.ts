import { ignore } from '@mishap/core/internal';
import type { APIRequest, APIRequestContext, BrowserContext, Page } from '@playwright/test';

type Options = NonNullable<Parameters<APIRequest['newContext']>[0]>;

/** Playwright has no public way from a context to its options, nor to the library that made it. */
interface Internals {
  _options: Options;
  _connection: { getObjectWithKnownName(name: 'Playwright'): { request: APIRequest } };
}

const clients = new WeakMap<BrowserContext, Promise<APIRequestContext>>();

/**
 * Fetches real replies as the context would, but with a cookie jar of its own. `route.fetch` would store
 * every cookie in the browser's, which must decide for itself, once a reply has reached it.
 */
export function ownClient(target: Page | BrowserContext): Promise<APIRequestContext> {
  const context = 'context' in target ? target.context() : target;
  const client = clients.get(context) ?? open(context);
  clients.set(context, client);
  return client;
}

async function open(context: BrowserContext): Promise<APIRequestContext> {
  const { _options: own, _connection: connection } = context as unknown as Internals;
  const launched = (context.browser() as unknown as Internals | null)?._options;
  const { proxy = launched?.proxy, ignoreHTTPSErrors, httpCredentials, clientCertificates } = own;
  const options = { proxy, ignoreHTTPSErrors, httpCredentials, clientCertificates };
  const { request } = connection.getObjectWithKnownName('Playwright');
  const client = await request.newContext(options as Options);
  context.once('close', () => client.dispose().catch(ignore));
  return client;
}
