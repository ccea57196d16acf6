import { once } from 'node:events';
import net from 'node:net';
import tls from 'node:tls';
import {
  afterResponse,
  all,
  crash,
  drop,
  every,
  hang,
  latency,
  method,
  nth,
  respond,
  rule,
  scenario,
} from '@mishap/core';
import { patchHttp2 } from '@mishap/node/http2';
import { patchNet, tcp } from '@mishap/node/net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import { calls, dial, echo, host, sends } from '../../../../tests/support/links.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually } from '../../../../tests/support/processes.ts';

describe('patchNet', () => {
  it('takes all its hooks back', async () => {
    const members = (object) => Object.getOwnPropertyDescriptors(object);
    const before = members(net.Socket.prototype);
    const undo = patchNet(scenario([rule(tcp(), () => {})]));
    const peer = await dial((await echo()).port);
    peer.socket.write('a');
    await peer.read(1);
    undo();
    await eventually(() => members(net.Socket.prototype)).toEqual(before);
    expect(Object.keys(members(peer.socket))).not.toContain('push');
    peer.socket.write('b');
    expect(await peer.read(2)).toBe('ab');
  });

  it('counts bytes as the app has seen them, and lets its idle timeout fire', async () => {
    using _ = patchNet(scenario([rule(sends(), nth(1, respond({ body: 'mine' })), hang())]));
    const peer = await dial((await echo()).port);
    peer.socket.write('a');
    await peer.read(4);
    peer.socket.write('bc');
    await once(peer.socket.setTimeout(20), 'timeout');
    expect([peer.socket.bytesWritten, peer.socket.bytesRead]).toEqual([3, 4]);
  });

  it("holds a connect on the scenario's timers, with what was written meanwhile", async () => {
    const { port, sockets } = await echo();
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    using _ = patchNet(scenario([rule(all(tcp(), method('CONNECT')), latency('1h'))]));
    const socket = net.connect(port, host).end('early');
    await vi.advanceTimersByTimeAsync(3_599_000);
    expect([socket.connecting, sockets.size]).toEqual([true, 0]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(`${await socket.toArray()}`).toBe('early');
  });

  it('never connects a socket that was given up while it hung, and serves one that is used again', async () => {
    const { port, sockets } = await echo();
    const chaos = scenario([rule(all(tcp(), method('CONNECT')), nth(1, hang()), latency(1))]);
    using _ = patchNet(chaos);
    const socket = net.connect(port, host);
    await once(socket.destroy(), 'close');
    await eventually(() => chaos.journal()[0].outcome).toBe('aborted');
    await once(socket.connect(port, host), 'connect');
    socket.write('again');
    expect([`${await once(socket, 'data')}`, sockets.size]).toEqual(['again', 1]);
    socket.destroy();
  });

  it.for([
    ['goes on with a connect that was dropped', drop(), 'early'],
    ['still fails a connect that is being reset', crash('reset'), 'ECONNRESET'],
  ])('%s, when it is undone', async ([, effect, expected]) => {
    const { port } = await echo();
    const undo = patchNet(scenario([rule(tcp(), effect)]));
    const socket = net.connect(port, host).end('early');
    undo();
    expect(`${await socket.toArray().catch(({ code }) => code)}`).toBe(expected);
  });

  it('reaches a socket that reads into a buffer of its own', async () => {
    const { port } = await echo();
    using _ = patchNet(scenario([rule(sends(), every(2, afterResponse(latency(2))))]));
    let text = '';
    const onread = {
      buffer: Buffer.alloc(4),
      callback: (size, buffer) => {
        text += buffer.toString('latin1', 0, size);
      },
    };
    const socket = net.connect({ port, host, onread });
    for (const word of ['one two ', 'three four ', 'five']) socket.write(word);
    await once(socket.end(), 'close');
    expect(text).toBe('one two three four five');
  });

  it.for([
    ['Node', {}, 'DEPTH_ZERO_SELF_SIGNED_CERT'],
    ['the app', { rejectUnauthorized: false }, 'PINNED'],
  ])('sends nothing to a server whose certificate %s refuses', async ([, options, code]) => {
    let got = '';
    await using origin = await listen(
      tls.createServer(await makeCertificate('stranger'), (socket) =>
        socket.on('data', (bytes) => {
          got += bytes;
        }),
      ),
    );
    using _ = patchNet(scenario([rule(tcp(), latency(50))]));
    const socket = tls.connect({ port: origin.server.address().port, host, ...options }, () =>
      socket.destroy(Object.assign(new Error(), { code: 'PINNED' })),
    );
    socket.write('secret');
    expect(await once(socket, 'error')).toMatchObject([{ code }]);
    await eventually(() => origin.sockets.size).toBe(0);
    expect(got).toBe('');
  });

  it('strikes the connect of an HTTP/2 session, and leaves its frames alone', async () => {
    const http2 = await import('node:http2');
    await using origin = await listen(http2.createServer((_, res) => res.end('ok')));
    const chaos = scenario([rule(tcp(), latency(1))]);
    using net = patchNet(chaos);
    using _ = patchHttp2(chaos);
    const session = http2.connect(origin.url).on('error', () => {});
    expect(`${await session.request().toArray()}`).toBe('ok');
    expect(calls(chaos)).toEqual(['tcp CONNECT']);
    expect(net.disconnect(tcp(), 'closed')).toBe(1);
    await once(session, 'close');
  });
});
