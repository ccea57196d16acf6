// Writes that have reported success when the process ends, beside the same program with no Mishap.
import { hash } from 'node:crypto';
import net from 'node:net';
import tls from 'node:tls';
import { describe, expect, it, onTestFinished } from 'vitest';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually, inEachTurn, start } from '../../../../tests/support/processes.ts';

const DELAY = 'm.latency("1h")';
const SLOW = 'm.throttle({ bytesPerSecond: 1, direction: "request" })';
const UNTIL_UNCAUGHT = 'while (process._kill !== _kill) await timers.promises.setTimeout(20);';

/** `received` has what each connection sent, once it has closed. */
async function sink(transport = 'net', onSocket = () => {}) {
  const received = [];
  const pems = transport === 'tls' ? await makeCertificate('origin') : {};
  const { server, close } = await listen(
    { net, tls }[transport].createServer({ ...pems, maxVersion: 'TLSv1.2' }, (socket) => {
      const chunks = [];
      socket.on('data', (bytes) => chunks.push(bytes)).on('error', () => {});
      socket.on('close', () => received.push(Buffer.concat(chunks)));
      onSocket(socket);
    }),
  );
  onTestFinished(close);
  const options = { port: server.address().port, host: '127.0.0.1', ca: pems.cert?.toString() };
  const program = (effect, body) => `
      const { _kill } = process;
      const m = require('mishap/core');
      const { patchNet, tcp } = require('mishap/net');
      const chaos = m.scenario([m.rule(m.all(tcp(), m.method('SEND')), ${effect || 'm.hang()'})]);
      if (${Boolean(effect)}) patchNet(chaos);
      const write = (data) => new Promise((resolve) => socket.write(data, resolve));
      const socket = ${transport}.connect(${JSON.stringify(options)}, async () => { ${body} });`;
  const run = (effect, body) => start(process.execPath, ['-e', program(effect, body)]);
  return { received, program, run, texts: () => received.map(String) };
}

describe.for([
  ['no Mishap', ''],
  ['a delay', DELAY],
  ['a throttle', SLOW],
])('with %s,', ([, effect]) => {
  const WRITE = 'await write("ab"); await write("c");';

  it.for(['SIGTERM', 'SIGINT', 'SIGHUP'])('%s ends it, and its writes arrive', async (signal) => {
    const { run, texts } = await sink();
    const app = run(effect, `${WRITE} console.log(process.listenerCount('${signal}'))`);
    await app.printed(/\d/);
    app.child.kill(signal);
    expect(await app.done).toMatchObject({ signal, stdout: '0\n', stderr: '' });
    await eventually(texts).toEqual(['abc']);
  });

  it.for(['SIGTERM', 'SIGKILL'])('a %s of its own ends it at once', async (signal) => {
    const { run, texts } = await sink('tls');
    const app = run(
      effect,
      `${WRITE} process.kill(process.pid, '${signal}'); console.log('alive')`,
    );
    expect(await app.done).toMatchObject({ signal, stdout: '' });
    await eventually(texts).toEqual(['abc']);
  });

  it.for([
    ['before', (listen) => listen + WRITE],
    ['after', (listen) => WRITE + listen],
  ])('a one-time listener from %s the writes takes only the first signal', async ([, order]) => {
    const { run, texts } = await sink();
    const listen = 'process.once("SIGTERM", (name) => console.log(name));';
    const app = run(effect, `${order(listen)} console.log('ready')`);
    for (const word of [/ready/, /SIGTERM/]) {
      await app.printed(word);
      app.child.kill('SIGTERM');
    }
    expect(await app.done).toMatchObject({ signal: 'SIGTERM', stdout: 'ready\nSIGTERM\n' });
    await eventually(texts).toEqual(['abc']);
  });

  describe.for(['net', 'tls'])(
    'a write in an exit listener follows the others, over %s,',
    (kind) => {
      const OVERWRITES = 'process.on("exit", () => { process.reallyExit = reallyExit });';
      it.for([
        ['at exit()', 3, 'process.exit(3)'],
        ['if nothing is left to do', 0, 'socket.unref()'],
        ['at an uncaught error', 1, 'throw new Error()'],
        ['if a later one exits', 4, 'process.on("exit", () => process.exit(4)); socket.unref()'],
        ['if a later one throws', 3, 'process.on("exit", () => fail()); process.exit(3)'],
        ['if a later one undoes patches', 3, `${OVERWRITES} process.exit(3)`],
      ])('%s', async ([, code, ending]) => {
        const { run, texts } = await sink(kind);
        const body = `const { reallyExit } = process; ${WRITE} process.on('exit', () => write('d'));`;
        expect(await run(effect, body + ending).done).toMatchObject({ code });
        await eventually(texts).toEqual(['abcd']);
      });
    },
  );

  it.for([
    ['a handler that throws again', 'process.on("uncaughtException", (e) => { throw e }); fail()'],
    ['abort()', 'process.abort()'],
  ])('its writes arrive after %s', async ([, ending]) => {
    const { run, texts } = await sink();
    await run(effect, WRITE + ending).done;
    await eventually(texts).toEqual(['abc']);
  });

  it.for(['net', 'tls'])('more than a kernel takes arrives after exit(), over %s', async (kind) => {
    const { run, received } = await sink(kind);
    const body = `for (let i = 0; i < 12; i++) await write(Buffer.alloc(2 ** 21, i)); process.exit()`;
    // A throttle holds its writer up.
    await run(effect && `${DELAY}, ${effect}`, body).done;
    const sent = Buffer.concat(Array.from({ length: 12 }, (_, i) => Buffer.alloc(2 ** 21, i)));
    await eventually(() => received.map((all) => hash('md5', all))).toEqual([hash('md5', sent)]);
  });
});

it('an error that the app lives through hurries no write', async () => {
  const { run, texts } = await sink();
  const body = `await write('a');
    process.on('uncaughtException', () => setImmediate(() => socket.resetAndDestroy()));
    fail()`;
  await run(DELAY, body).done;
  await eventually(texts).toEqual(['']);
});

it('a slowed write that has begun to leave arrives whole, and once', async () => {
  const slow = 'm.throttle({ bytesPerSecond: 1, burst: 2, direction: "request" })';
  const { run, texts } = await sink('net', (socket) =>
    socket.once('data', () => app.child.kill('SIGTERM')),
  );
  const app = run(slow, 'write("abcdefgh".repeat(20_000))');
  await eventually(texts).toEqual(['abcdefgh'.repeat(20_000)]);
});

describe.for(['net', 'tls'])(
  'over %s, the rest arrives if the app exits as a first held write leaves,',
  (kind) => {
    it.for([
      ['from its socket', ''],
      ['once that is destroyed', 'socket.destroy();'],
    ])('%s', async ([, step]) => {
      const { run, texts } = await sink(kind);
      const effect = 'async (call) => call.sleep((await call.text()) === "ab" ? 50 : "1h")';
      const body = `const handle = socket._handle._parent ?? socket._handle;
      await write('ab'); await write('c'); ${step}
      const { bytesWritten } = handle;
      ${inEachTurn('if (handle.bytesWritten > bytesWritten) process.exit()')}`;
      await run(effect, body).done;
      await eventually(texts).toEqual(['abc']);
    });
  },
);

it('a busy app that exits has sent over TLS all that reported success', async () => {
  const { run, received } = await sink('tls');
  const body = `let told = 0;
    const next = () => socket.write('x', () => { told++; setImmediate(next) });
    next();
    ${inEachTurn('if (told > 60) { console.log(String(told)); process.exit() }')}`;
  const { stdout } = await run('m.latency(20)', body).done;
  await eventually(() => received.length).toBe(1);
  expect(received[0].length).toBeGreaterThanOrEqual(Number(stdout));
});

it('a slowed write that an effect has replaced arrives as replaced', async () => {
  const slow = 'm.throttle({ bytesPerSecond: 1, burst: 2, direction: "request" })';
  const { run, texts } = await sink('net', (socket) =>
    socket.once('data', () => app.child.kill('SIGTERM')),
  );
  const app = run(`(_, next) => next({ body: 'something else' }), ${slow}`, 'write("abc")');
  await eventually(texts).toEqual(['something else']);
});

it('a write that the peer was slow to take arrives whole, with those behind it', async () => {
  const far = Promise.withResolvers();
  const { run, received } = await sink('net', (socket) => far.resolve(socket.pause()));
  const app = run(
    DELAY,
    `for (let i = 0; i < 12; i++) await write(Buffer.alloc(2 ** 21, i));
    chaos.enabled = false;
    while (!socket._handle.writeQueueSize) await timers.promises.setImmediate();
    console.log('stuck');
    process.exit()`,
  );
  await app.printed(/stuck/);
  (await far.promise).resume();
  const sent = Buffer.concat(Array.from({ length: 12 }, (_, i) => Buffer.alloc(2 ** 21, i)));
  await eventually(() => received.map((all) => hash('md5', all))).toEqual([hash('md5', sent)]);
});

it('a peer that never reads does not keep it from ending', async () => {
  const { run } = await sink('net', (socket) => socket.pause());
  const app = run(DELAY, 'await write(Buffer.alloc(7e6)); process.exit(3)');
  expect(await app.done).toMatchObject({ code: 3, stderr: '' });
}, 30_000);

it.for([
  ['no Mishap', ''],
  ['a delay', 'm.latency(1)'],
])('a signal leaves a raw terminal as it was found, with %s', async ([, effect]) => {
  const { program } = await sink();
  const body = `await write('a'); ${UNTIL_UNCAUGHT}
    process.stdin.setRawMode(true);
    process.kill(process.pid)`;
  const env = { NODE: process.execPath, PROGRAM: program(effect, body), SHELL: '/bin/sh' };
  // `script` gives it a terminal.
  const { done } = start('script', ['-qc', '"$NODE" -e "$PROGRAM"; stty -a', '/dev/null'], { env });
  expect((await done).stdout).toMatch(/\sicanon\s/);
});

it('a signal ends a busy process again once nothing is held', async () => {
  const { run } = await sink();
  const app = run(
    'm.latency(1)',
    `await write('a'); ${UNTIL_UNCAUGHT}
    console.log('busy');
    for (;;);`,
  );
  await app.printed(/busy/);
  app.child.kill('SIGHUP');
  expect(await app.done).toMatchObject({ signal: 'SIGHUP' });
});
