/** RFC 9110, 7.6.1, with the two that are meant for a proxy. */
const ALWAYS = new Set([
  'connection',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
  'proxy-authenticate',
  'proxy-authorization',
]);

/** Tells, by its name in lower case, whether a header of a message ends at this proxy. */
export function hopByHop(connection: string | null | undefined): (name: string) => boolean {
  if (!connection || connection === 'keep-alive') return isAlwaysHop;
  const listed = connection.toLowerCase().split(/\s*,\s*/);
  // Dropping the length would let a body pass for a second request.
  return (name) =>
    ALWAYS.has(name) || (listed.includes(name) && name !== 'content-length' && name !== 'host');
}

const isAlwaysHop = (name: string) => ALWAYS.has(name);
