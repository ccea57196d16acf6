import type { Duplex } from 'node:stream';
import type { Bytes } from '@mishap/core/internal';
import { ignore, untranslatedKind } from '@mishap/core/internal';
import { duplexPair, nextTurn, pump, reading, sourceOf, type Tunnel } from '@mishap/node/internal';

/**
 * What a client gets in place of an upgraded socket whose bytes effects have changed. `body` is what it
 * is to read, and `errorFor` gives the socket's error for a failure of that.
 */
export function standInFor(
  socket: Duplex,
  body: Bytes,
  tunnel: Tunnel | undefined,
  errorFor: (failure: unknown) => Error,
): Duplex {
  const [client, inner] = duplexPair();
  client.allowHalfOpen = false;
  client.on('close', () => {
    inner.destroy();
    if (client.writableFinished) socket.end();
    else socket.destroy();
  });
  socket.on('error', ignore);

  const sent = { read: reading(inner).read, cancel: ignore };
  pump(tunnel?.through(sent) ?? sent, socket).then((whole) => whole && socket.end(), ignore);
  pump(sourceOf(body), inner).then(
    (whole) => whole && inner.end(),
    async (failure) => {
      socket.destroy();
      await nextTurn();
      if (untranslatedKind(failure) === 'closed') inner.end();
      else client.destroy(errorFor(failure));
    },
  );
  return client;
}
