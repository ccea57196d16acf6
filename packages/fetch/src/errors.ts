import { http2Fault, peerOf, undiciFailure } from '@mishap/adapter';
import { type CrashKind, faultKind } from '@mishap/core';
import { markFault, untranslatedKind } from '@mishap/core/internal';
import { hasLegacyFetch, runtimeName } from './runtime.ts';

/** The network's failures, and those that fetch finds in a reply. */
export type Failure = CrashKind | 'decoding' | 'location' | 'redirect' | 'redirect-loop';
type Phase = 'request' | 'body';

/** Turns an injected failure into this runtime's error. Any other error stays as it is. */
export function fetchError(error: unknown, phase: Phase, url: URL): unknown {
  const kind = untranslatedKind(error);
  if (kind) {
    const real = runtimeError(kind, phase, url, http2Fault(error)?.undiciError?.(phase === 'body'));
    // Some wrappers, axios among them, keep only the cause.
    markFault((real.cause as Error | undefined) ?? real, kind);
    return real;
  }
  const { name, cause } = Object(error);
  return name === 'MishapDecodingError' && !faultKind(error)
    ? runtimeError('decoding', phase, url, cause)
    : error;
}

export function runtimeError(failure: Failure, phase: Phase, url: URL, detail?: unknown): Error {
  const name = runtimeName();
  if (name === 'bun') return bunError(failure, url);
  if (name === 'deno')
    return failure === 'location' ? (detail as Error) : denoError(failure, phase, url);
  return name === 'browser' ? browserError(phase) : nodeError(failure, phase, url, detail);
}

/** The error for a reply that breaks a rule of the standard. Only Node says which, as its cause. */
export function ruleError(why: unknown, url: URL): Error {
  if (runtimeName() !== 'node') return runtimeError('redirect', 'request', url);
  return new TypeError('fetch failed', { cause: typeof why === 'string' ? new Error(why) : why });
}

/** The error for a request whose own body has failed. */
export function uploadError(cause: unknown): unknown {
  const name = runtimeName();
  if (name === 'bun') return cause;
  return name === 'browser' ? browserError('request') : new TypeError('fetch failed', { cause });
}

function nodeError(failure: Failure, phase: Phase, url: URL, detail: unknown): Error {
  // A newer undici from npm may have put its dispatcher beneath Node's fetch.
  const legacy = hasLegacyFetch() && !(Symbol.for('undici.globalDispatcher.2') in globalThis);
  function cause(): unknown {
    switch (failure) {
      case 'decoding':
      case 'location':
        return (detail as Error).cause ?? detail;
      case 'redirect':
        return new Error('unexpected redirect');
      case 'redirect-loop':
        return new Error('redirect count exceeded');
      default:
        return detail ?? undiciFailure(failure, peerOf(url), legacy);
    }
  }
  return new TypeError(phase === 'body' ? 'terminated' : 'fetch failed', { cause: cause() });
}

function browserError(phase: Phase): Error {
  const agent = globalThis.navigator?.userAgent ?? 'Chrome';
  if (agent.includes('Firefox')) {
    return new TypeError(
      phase === 'body'
        ? 'Error in input stream'
        : 'NetworkError when attempting to fetch resource.',
    );
  }
  if (!agent.includes('Chrom')) return new TypeError('Load failed');
  return new TypeError(phase === 'body' ? 'network error' : 'Failed to fetch');
}

function bunError(failure: Failure, { href, hostname }: URL): Error {
  const hint = '. For more information, pass `verbose: true` in the second argument to fetch()';
  const make = (
    code: string,
    message = `${code} fetching "${href}"${hint}`,
    extra = {},
    Kind = TypeError,
  ) => Object.assign(new Kind(message), { code, path: href, errno: 0 }, extra);
  switch (failure) {
    case 'refused':
    case 'connect-timeout':
      return make(
        'ECONNREFUSED',
        'ECONNREFUSED: Unable to connect. Is the computer able to access the url?',
        {
          syscall: 'connect',
        },
      );
    case 'dns':
      return make('ENOTFOUND', `getaddrinfo ENOTFOUND ${hostname}`, {
        syscall: 'getaddrinfo',
        hostname,
        errno: -3008,
      });
    case 'tls': {
      const facts = ['DEPTH_ZERO_SELF_SIGNED_CERT', 'self signed certificate'] as const;
      return Object.assign(make(...facts), { cause: make(...facts, {}, Error) });
    }
    case 'garbage':
      return make('Malformed_HTTP_Response');
    case 'decoding':
      return make('ZlibError');
    case 'location':
      return make(
        'RedirectURLInvalid',
        'RedirectURLInvalid: Redirect URL in Location header is invalid.',
      );
    case 'redirect':
      return make('UnexpectedRedirect');
    case 'redirect-loop':
      return make(
        'TooManyRedirects',
        `TooManyRedirects: The response redirected too many times${hint}`,
      );
    default:
      return make('ECONNRESET', `ECONNRESET: The socket connection was closed unexpectedly${hint}`);
  }
}

function denoError(failure: Exclude<Failure, 'location'>, phase: Phase, url: URL): Error {
  if (failure === 'decoding') return new TypeError('Invalid gzip header');
  if (phase === 'body') return new TypeError('error reading a body from connection');
  if (failure === 'redirect-loop')
    return new TypeError('Fetch failed: Maximum number of redirects (20) reached');
  if (failure === 'redirect') {
    return new TypeError(
      "Fetch failed: Encountered redirect while redirect mode is set to 'error'",
    );
  }
  const { host, port } = peerOf(url);
  const connecting = `error sending request for url (${url}): client error (Connect): `;
  const sending = `error sending request from 127.0.0.1:49152 for ${url} (${host}:${port}): client error (SendRequest): `;
  const message = {
    refused: `${connecting}tcp connect error: Connection refused (os error 111)`,
    'connect-timeout': `${connecting}tcp connect error: Connection timed out (os error 110)`,
    dns: `${connecting}dns error: failed to lookup address information: Name or service not known`,
    tls: `${connecting}invalid peer certificate: UnknownIssuer`,
    reset: 'Connection reset by peer (os error 104)',
    closed: `${sending}connection closed before message completed`,
    garbage: `${sending}invalid HTTP version parsed`,
  }[failure];
  return new TypeError('fetch failed', { cause: new Error(message) });
}
