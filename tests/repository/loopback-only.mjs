// Preloaded into each snippet, so that one that would reach the network fails instead.
import dns from 'node:dns';

dns.lookup = (host, ...rest) => {
  if (host === '127.0.0.1')
    return process.nextTick(
      rest.at(-1),
      null,
      rest[0]?.all ? [{ address: host, family: 4 }] : host,
      4,
    );
  console.error(`The snippet tried to reach ${host}`);
  process.exit(1);
};
