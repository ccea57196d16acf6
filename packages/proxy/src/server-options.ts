import type { ConnectionOptions as TlsClientOptions } from 'node:tls';
import type { AdapterOptions } from '@mishap/core';
import type { ConnectionOptions } from './connection-faults.ts';
import type { RequestHandler } from './handler-outgoing.ts';

export interface ServerOptions extends AdapterOptions {
  /** Makes it a proxy for `http://…`, `https`, `h2c`, `unix:/path`, or a protocol below HTTP, as in `tcp://…` or `redis://…`. */
  upstream?: string | URL | undefined;
  /** Send the client's `Host` on, in place of the upstream's. */
  preserveHost?: boolean | undefined;
  /** For an upstream with TLS, such as `{ ca }`. */
  upstreamTls?: TlsClientOptions | undefined;
  /** Makes the replies. With neither this nor `upstream`, each is a 200. */
  handler?: RequestHandler | undefined;
  /** Makes it a DNS server that gives this address for every name. `true` is `127.0.0.1`. */
  dns?: string | true | undefined;
  /** Default: a free one. */
  port?: number | undefined;
  /** Default `127.0.0.1`. */
  host?: string | undefined;
  tls?: 'self-signed' | { key: string | Buffer; cert: string | Buffer } | undefined;
  connection?: ConnectionOptions | undefined;
}
