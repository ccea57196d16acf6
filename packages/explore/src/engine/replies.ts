import { POINT_METHOD } from '@mishap/core/internal';
import { protocolNamed } from '@mishap/node/protocols';
import type { Endpoint } from './site.ts';

/** Whether a call's reply has a body to cut, or nothing if only the reply can tell. */
export function knownBody({ protocol, method }: Endpoint): boolean | undefined {
  // A function's result arrives whole or not at all.
  if (!protocol) return method === POINT_METHOD ? false : undefined;
  return protocol === 'tcp' && method === 'SEND'
    ? undefined
    : Boolean(protocolNamed(protocol)?.wire);
}

/** Clients that follow a redirect do not read its body. */
export const isRedirect = (status: number): boolean => status >= 300 && status < 400;
