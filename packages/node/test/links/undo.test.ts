import net from 'node:net';
import { rule, scenario } from '@mishap/core';
import { patchNet, postgres, redis } from '@mishap/node/net';
import { describe, expect, it } from 'vitest';
import { dial, serve } from '../../../../tests/support/links.ts';

const GET = '*2\r\n$3\r\nGET\r\n$1\r\na\r\n';
const pgMessage = (type, body) => `${type}\0\0\0${String.fromCharCode(4 + body.length)}${body}`;

/** Each is a request and its reply. */
const CASES = {
  'a Redis error': [GET, '-LOADING not yet\r\n'],
  'a Redis push': [GET, '>2\r\n$10\r\ninvalidate\r\n_\r\n$1\r\nb\r\n'],
  'a Postgres error': [
    `\0\0\0\x10\0\x03\0\0user\0u\0\0`,
    pgMessage('E', 'SFATAL\0C53300\0Mfull\0\0'),
  ],
};

async function until(isSo) {
  while (!isSo()) await new Promise(setImmediate);
}

describe.for(Object.entries(CASES))('a patch that is undone around %s', ([, [request, reply]]) => {
  it.for([
    ['request', request],
    ['reply', reply],
  ])('loses no byte and leaves no hook, wherever in the %s', async ([side, text]) => {
    const members = () => Object.getOwnPropertyDescriptors(net.Socket.prototype);
    const before = members();
    for (let cut = 1; cut < text.length; cut++) {
      const undo = patchNet(scenario([redis(), postgres()].map((one) => rule(one, () => {}))));
      let [far, heard] = [undefined, ''];
      const { port } = await serve((socket) => {
        far = socket.setNoDelay().on('data', (bytes) => {
          heard += bytes.toString('latin1');
        });
      });
      const peer = await dial(port, { noDelay: true });
      const [sent, answered] = side === 'request' ? [cut, 0] : [request.length, cut];
      peer.socket.write(request.slice(0, sent), 'latin1');
      await until(() => far);
      far.write(reply.slice(0, answered), 'latin1');
      await until(() => peer.socket._handle.bytesRead === answered);

      undo();
      peer.socket.write(request.slice(sent), 'latin1');
      await expect.poll(() => heard, { interval: 1 }).toBe(request);
      far.write(reply.slice(answered), 'latin1');
      await expect.poll(() => peer.text, { interval: 1 }).toBe(reply);
      await expect.poll(members, { interval: 1 }).toEqual(before);
    }
  });
});
