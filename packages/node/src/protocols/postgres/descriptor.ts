import { HANG, LOST, RESET, SLOW } from '../choices.ts';
import type { Descriptor } from '../descriptor.ts';
import { except } from '../rows.ts';
import { beginsPostgres, FIRST_TYPES, PostgresCodec } from './codec.ts';
import { postgres, postgresError, sqlPattern } from './rules.ts';
import { SHOWN } from './sql.ts';
import { START_TLS } from './tls.ts';

/** YAML takes the zero off 08006. Only three classes of errors begin with one, and have no letter. */
const withZero = (given: unknown) =>
  typeof given === 'number' && /^[389]\d{3}$/.test(`${given}`) ? `0${given}` : given;

export const POSTGRES: Descriptor = {
  name: 'postgres',
  matcher: postgres,
  conditions: { sql: 'pattern' },
  effects: {
    postgresError: {
      needs: { sqlstate: withZero },
      optional: { message: 'text' },
      aliases: { code: 'sqlstate' },
      make: ({ sqlstate, message }: { sqlstate: string; message?: string }) =>
        postgresError(sqlstate, message),
    },
  },
  wire: {
    mayBegin: (byte, isMidway) =>
      byte === 0 || (isMidway && FIRST_TYPES.includes(String.fromCharCode(byte))),
    begins: beginsPostgres,
    codec: ({ warn, bytes }) => new PostgresCodec(warn, bytes),
  },
  proxy: {
    port: 5432,
    alias: 'postgresql',
    portName: /^(tcp-)?(postgres(ql)?|pg)\b/,
    startTls: START_TLS,
  },
  explore: {
    faults: {
      '40001': {
        meaning: 'the transaction loses to a concurrent one, and is rolled back',
        effect: () => postgresError('40001'),
        fits: (method) => /^(INSERT|UPDATE|DELETE|MERGE|WITH|COMMIT|END)$/.test(method),
        canLast: true,
      },
      '57P01': {
        meaning: 'Postgres ends the session, as at a restart or a failover',
        effect: () => postgresError('57P01'),
      },
    },
  },
  panel: {
    choices: [
      { label: 'Shut down (57P01)', effect: { postgresError: '57P01' } },
      { label: 'Fail to serialize (40001)', effect: { postgresError: '40001' } },
      { label: 'Report a deadlock (40P01)', effect: { postgresError: '40P01' } },
      ...[SLOW, HANG, RESET, LOST],
    ],
    globOf: (path) => path.replaceAll('?', '*') + (path.length >= SHOWN ? '*' : ''),
    reachOf: sqlPattern,
    matchFor: ({ path, method, glob, where, others }) =>
      path
        ? {
            postgres: { sql: glob },
            ...where,
            ...except({ others }, { postgres: { sql: others } }),
          }
        : { postgres: true, ...(method && { method }), ...where },
  },
};
