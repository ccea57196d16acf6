import { subscribe } from 'node:diagnostics_channel';

const REMEMBERED = 1000;

let known: Set<string> | undefined;

/** undici tells a handler nothing of the protocol, but it publishes that of each new connection. */
export function learnProtocols(): void {
  if (known) return;
  const origins = new Set<string>();
  known = origins;
  subscribe('undici:client:connected', (message) => {
    const { protocol, host, version } = Object(Object(message).connectParams);
    origins.delete(`${protocol}//${host}`);
    if (version === 'h2') origins.add(`${protocol}//${host}`);
    if (origins.size > REMEMBERED) origins.delete(origins.values().next().value as string);
  });
}

/** Whether undici's latest connection to an origin was HTTP/2. */
export const speaksHttp2 = (origin: string): boolean => known?.has(origin) ?? false;
