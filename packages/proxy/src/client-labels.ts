import type { Labels } from '@mishap/core';

/** The server's labels, with the address of a call's client as `client`. */
export function clientLabels(address: string | undefined, own: Labels | undefined): object {
  return {
    client: address?.replace(/^::ffff:(?=\d+\.)/, ''),
    ...(typeof own === 'function' ? own() : own),
  };
}
