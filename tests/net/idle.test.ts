import { once } from 'node:events';
import { Socket } from 'node:net';
import { rule, scenario } from '@mishap/core';
import { patchNet, postgres, redis, redisError, tcp } from '@mishap/node/net';
import { startControl } from '@mishap/staging/control';
import { describe, expect, it, onTestFinished } from 'vitest';
import { dial, host, ioredis, outcome } from '../support/links.ts';
import { controlAt, eventually } from '../support/processes.ts';
import { redisPath } from '../support/redis.ts';
import { useRedis } from '../support/use-databases.ts';

const PING = '*1\r\n$4\r\nPING\r\n';
const SET = '*3\r\n$3\r\nSET\r\n$1\r\na\r\n$1\r\n1\r\n';
const refuse = () => rule(redis({ command: 'SET' }), redisError('OOM'));

describe.skipIf(!redisPath)('a connection that has run with no rule for it', () => {
  const server = useRedis();

  async function settled(chaos) {
    onTestFinished(patchNet(chaos));
    const client = ioredis(server.port);
    for (let i = 0; i < 3; i++) expect(await client.set('a', i)).toBe('OK');
    return client;
  }

  it.for([
    [
      'its rules are replaced',
      () => [rule(postgres(), () => {})],
      (chaos) => chaos.setRules([refuse()]),
    ],
    [
      'a rule is switched on in place',
      () => [{ ...refuse(), enabled: false }],
      (chaos) => Object.assign(chaos.rules[0], { enabled: true }),
    ],
    ['another scenario is applied', () => [], () => onTestFinished(patchNet(scenario([refuse()])))],
  ])('is struck at its next command once %s', async ([, rules, change]) => {
    const chaos = scenario(rules());
    const client = await settled(chaos);
    change(chaos);
    expect((await outcome(client.set('a', 9))).message).toMatch(/^OOM /);
  });

  it('is struck once its scenario is switched on', async () => {
    const chaos = Object.assign(scenario([refuse()]), { enabled: false });
    const client = await settled(chaos);
    chaos.enabled = true;
    expect((await outcome(client.set('a', 9))).message).toMatch(/^OOM /);
  });

  it('meets a TCP rule that is switched on in place', async () => {
    const chaos = scenario([{ ...rule(tcp(), () => {}), enabled: false }]);
    const client = await settled(chaos);
    chaos.rules[0].enabled = true;
    await client.get('a');
    expect(chaos.journal()).toMatchObject([{ protocol: 'tcp', method: 'SEND' }]);
  });

  it('is seen by a panel that starts later', async () => {
    const chaos = scenario([]);
    const client = await settled(chaos);
    await using control = await startControl(chaos);
    await client.get('a');
    const { calls } = await controlAt(control.panelUrl)('GET', '/api/traffic');
    expect(calls.filter(({ protocol }) => protocol === 'redis')).toMatchObject([{ method: 'GET' }]);
  });

  it('is struck although another tool has wrapped its reads meanwhile', async () => {
    const chaos = scenario([]);
    const client = await settled(chaos);
    const { push } = client.stream;
    client.stream.push = (bytes) => push.call(client.stream, bytes);
    chaos.setRules([refuse()]);
    const calls = [client.get('a'), client.set('a', 9), client.get('a')];
    expect(await Promise.all(calls.map(outcome))).toMatchObject([
      { value: '2' },
      { message: expect.stringMatching(/^OOM /) },
      { value: '2' },
    ]);
  });

  it('is left alone after an undo, although another tool has wrapped all writes meanwhile', async () => {
    const { _writeGeneric: original } = Socket.prototype;
    onTestFinished(() => Object.assign(Socket.prototype, { _writeGeneric: original }));
    const undo = patchNet(scenario([]));
    const { _writeGeneric: patched } = Socket.prototype;
    Socket.prototype._writeGeneric = function (...args) {
      patched.apply(this, args);
    };
    undo();
    const client = ioredis(server.port);
    expect(await client.set('a', 1)).toBe('OK');
    expect(client.stream.push).toBe(Socket.prototype.push);
  });

  it('is followed although its writes are held back, and their buffer is used again', async () => {
    const chaos = scenario([]);
    using _ = patchNet(chaos);
    const peer = await dial(server.port);
    const { socket } = peer;
    socket.write(PING);
    await peer.read(7);
    const { _write } = socket;
    socket._write = (...args) => setImmediate(() => _write.apply(socket, args));
    const bytes = Buffer.from('*1\r\n$5\r\nMULTI\r\n');
    socket.write(bytes, () => bytes.write('WRONG', 8));
    await peer.read(12);

    chaos.setRules([refuse()]);
    socket.write(`${SET}*1\r\n$4\r\nEXEC\r\n`);
    await eventually(() => peer.text).toMatch(/-OOM .*\r\n-EXECABORT/);
  });

  it('keeps its order when a write that was held back calls back into a rule', async () => {
    const chaos = scenario([]);
    using _ = patchNet(chaos);
    const peer = await dial(server.port);
    const { socket } = peer;
    socket.write(PING);
    await peer.read(7);
    const { _write } = socket;
    socket._write = (...args) => {
      socket._write = _write;
      setImmediate(() => _write.apply(socket, args));
    };
    socket.write('*3\r\n$5\r\nBLPOP\r\n$4\r\nnone\r\n$4\r\n0.01\r\n', () => {
      chaos.setRules([refuse()]);
      socket.write(SET);
    });
    await eventually(() => peer.text).toMatch(/^\+PONG\r\n\*-1\r\n-OOM .*\r\n$/);
  });

  it.for(['plain', 'é', '€', '😀', '\0\x7f'])('stores the text %j as it is', async (text) => {
    const client = await settled(scenario([]));
    await client.set('a', text);
    expect(await client.getBuffer('a')).toEqual(Buffer.from(text));
  });

  it('is struck when its socket connects again under a later patch', async () => {
    const undo = patchNet(scenario([]));
    const peer = await dial(server.port);
    const { socket } = peer;
    socket.write(PING);
    await peer.read(7);
    await once(socket.destroy(), 'close');
    // Listing the connections forgets those that have closed.
    undo.disconnect(postgres());
    undo();

    using _ = patchNet(scenario([refuse()]));
    await once(socket.connect(server.port, host), 'connect');
    socket.write(SET);
    await eventually(() => peer.text).toMatch(/^\+PONG\r\n-OOM /);
  });
});
