// Valid traffic of each protocol, and a link to play it through.
import { rule, scenario } from '@mishap/core';
import * as fc from 'fast-check';
import { Link } from '../../src/links/link.ts';
import { applied } from '../../src/links/site.ts';
import { postgres, redis } from '../../src/net.ts';
import { message } from '../../src/protocols/postgres/messages.ts';

export const bytesOf = (...parts) =>
  Buffer.concat(
    parts.flat(9).map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)),
  );

/** A link between two lists of bytes. */
export const harness = (...effects) => harnessWith({}, effects);

export function harnessWith(options, effects) {
  const chaos = scenario(
    [redis(), postgres()].map((match) => rule(match, ...effects)),
    { seed: 1 },
  );
  const got = { client: [], server: [], warnings: [] };
  const end = (list) => ({ write: (parts) => list.push(...parts) >= 0, end() {}, listen() {} });
  const site = {
    peer: { host: 'db', port: 1 },
    scenarios: [applied(chaos)],
    client: end(got.client),
    server: end(got.server),
    warn: (text) => got.warnings.push(text),
  };
  const link = new Link(site, options);
  return {
    chaos,
    link,
    result: () => ({
      sent: bytesOf(got.server).toString('latin1'),
      delivered: bytesOf(got.client).toString('latin1'),
      warnings: got.warnings,
      calls: chaos
        .journal()
        .map(({ method, path, outcome, error }) => [method, path, outcome, error]),
    }),
  };
}

/** In pieces of these sizes, over and over. */
export function* split(bytes, sizes) {
  for (let at = 0, i = 0; at < bytes.length; at += sizes[i++ % sizes.length])
    yield bytes.subarray(at, at + sizes[i % sizes.length]);
}

export const sizes = fc.array(
  fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 300 })),
  {
    minLength: 1,
    maxLength: 8,
  },
);
/** With the bytes that mean something to a framer. */
const data = fc.string({ unit: fc.constantFrom(...'\r\n$*-+>:019aZ\0\xff'), maxLength: 30 });

export const blob = (text) => `$${text.length}\r\n${text}\r\n`;
export const command = (...words) => `*${words.length}\r\n${words.map(blob).join('')}`;
export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom(
      '+OK\r\n',
      ':-7\r\n',
      '$-1\r\n',
      '*-1\r\n',
      '*0\r\n',
      '_\r\n',
      '#t\r\n',
      ',1.5e3\r\n',
      '(123\r\n',
      '=7\r\ntxt:a\r\n\r\n',
    ),
    data.map(blob),
    fc
      .tuple(fc.constantFrom('*', '~'), fc.array(tie('value'), { maxLength: 3 }))
      .map(([type, all]) => `${type}${all.length}\r\n${all.join('')}`),
    fc.tuple(tie('value'), tie('value')).map(([key, member]) => `%1\r\n${key}${member}`),
    tie('value').map((after) => `|1\r\n+ttl\r\n:1\r\n${after}`),
  ),
}));
const confirm = (kind, name, count) => `>3\r\n${blob(kind)}${blob(name)}:${count}\r\n`;
const PUSH = `>3\r\n${blob('message')}${blob('a')}${blob('hi')}`;

/** Each is `[request, reply, call]`. */
const redisCall = fc.oneof(
  fc
    .tuple(
      fc.constantFrom('GET', 'set', 'HgetAll'),
      fc.array(data, { maxLength: 3 }),
      value,
      fc.boolean(),
    )
    .map(([name, rest, reply, pushed]) => [
      command(name, 'cart:1', ...rest),
      (pushed ? PUSH : '') + reply,
      [name.toUpperCase(), 'cart:*', 'response', undefined],
    ]),
  fc.constantFrom(
    [command('SET', 'big', 'x'.repeat(70_000)), '+OK\r\n', ['SET', 'big', 'response', undefined]],
    [command('INCR', 'n'), '-OOM full\r\n', ['INCR', 'n', 'response', 'OOM']],
    ['PING\r\n', '+PONG\r\n', ['PING', '', 'response', undefined]],
    ['\r\n\nPING\r\n', '+PONG\r\n', ['PING', '', 'response', undefined]],
    [command('CLIENT', 'SETNAME', 'x'), '+OK\r\n'],
    [
      command('SUBSCRIBE', 'a', 'b'),
      confirm('subscribe', 'a', 1) + confirm('subscribe', 'b', 2),
      ['SUBSCRIBE', 'a', 'response', undefined],
    ],
    [
      command('UNSUBSCRIBE'),
      confirm('unsubscribe', 'a', 1) + confirm('unsubscribe', 'b', 0),
      ['UNSUBSCRIBE', '', 'response', undefined],
    ],
  ),
);

export const raw = (text) => Buffer.from(text, 'latin1');
export const READY = message('Z', raw('I'));
const row = data.map((text) => message('D', raw(text)));
export const execute = (sql) => [
  message('P', '', sql, raw('\0\0')),
  message('B', '', '', raw('\0'.repeat(6))),
  message('D', 'P'),
  message('E', '', raw('\0'.repeat(4))),
];
export const executed = (rows) => [
  message('1'),
  message('2'),
  message('n'),
  rows,
  message('C', 'OK'),
];
export const FAILED = message('E', 'SERROR', 'C40001', 'Mno', '');
const called = (method, path, error) => [method, path, 'response', error];

const postgresCall = fc.tuple(fc.array(row, { maxLength: 3 }), fc.nat(6)).map(
  ([rows, kind]) =>
    [
      [
        message('Q', "select 'x'"),
        [message('A', 'note'), rows, message('N', ''), message('C', 'OK'), READY],
        called('SELECT', 'select ?'),
      ],
      [
        message('Q', `insert '${'x'.repeat(70_000)}'`),
        [FAILED, READY],
        called('INSERT', 'insert ?', '40001'),
      ],
      [[execute('update t'), message('S')], [executed(rows), READY], called('UPDATE', 'update t')],
      [[execute('fetch'), message('H')], executed(rows), called('FETCH', 'fetch')],
      [[message('P', 's', 'call p()', raw('\0\0')), message('H')], message('1')],
      [
        [execute('delete a'), execute('delete b'), execute('delete c'), message('S')],
        [executed(rows), FAILED, READY],
        called('DELETE', 'delete a'),
        called('DELETE', 'delete b', '40001'),
        called('DELETE', 'delete c'),
      ],
      [
        [message('Q', 'copy t'), rows.map(() => message('d', raw('1\n'))), message('c')],
        [message('G', raw('\0\0\0')), message('C', 'OK'), READY],
        called('COPY', 'copy t'),
      ],
    ][kind],
);

export const PROTOCOLS = {
  Redis: { opening: [command('HELLO', '3'), '%0\r\n'], call: redisCall },
  Postgres: {
    opening: [
      raw('\0\0\0\x0f\0\x03\0\0user\0u\0'),
      [message('R', raw('\0\0\0\0')), READY],
      called('STARTUP', ''),
    ],
    call: postgresCall,
  },
};
