import { rule, times } from '@mishap/core';
import { postgres, postgresError } from '@mishap/node/net';
import { beforeEach, describe, expect, it } from 'vitest';
import { applying, outcome, PLACES, pgClient, pgJs } from '../support/links.ts';
import { eventually } from '../support/processes.ts';
import { initdbPath, usePostgres } from '../support/use-databases.ts';

describe.skipIf(!initdbPath)('Postgres', () => {
  const server = usePostgres();
  let control;
  const takeRows = async () =>
    (await control.query('delete from log returning n')).rows.map(({ n }) => n);
  beforeEach(async () => {
    control = await pgClient(server.port);
    // The row 1 cannot be stored while `failures` has a row.
    await control.query(`
      drop table if exists log, failures;
      create table log (n int);
      create table failures as select;
      create or replace function refuse() returns trigger language plpgsql as $$ begin
        if new.n = 1 and exists (table failures) then raise sqlstate '40001'; end if;
        return new;
      end $$;
      create trigger refuse before insert on log for each row execute function refuse()`);
  });

  describe.for(Object.keys(PLACES))('%s', (place) => {
    const apply = applying(place, 'postgres', server);

    /** The same steps under a real failure of the row 1, and under an injected one. */
    async function both(sql, steps) {
      const real = [await steps(server.port), await takeRows()];
      await control.query('delete from failures');
      const { port } = await apply(rule(postgres({ sql }), times(1, postgresError('40001'))));
      expect([await steps(port), await takeRows()]).toEqual(real);
      return real;
    }

    const [ONE, TWO] = [1, 2].map((n) => `insert into log values (${n})`);

    it.for([
      ['', `begin; ${ONE}`, 'rollback'],
      ['', `start transaction isolation level serializable; ${ONE}; commit`, 'rollback'],
      ['', `select ';'; /* ; /* commit; */ ; */ BEGIN -- ;end\n; ${ONE};`, 'commit'],
      ['', `select $a$;begin$a$, E'\\';begin', 1 as ";begin"; ${ONE}`, 'rollback'],
      ['', `begin; set local lock_timeout = 9; savepoint a; ${ONE}`, 'rollback to a'],
      ['begin', `savepoint a; ${ONE}; release a`, 'rollback to a'],
      ['begin', `${ONE}; commit`, 'rollback'],
      ['begin', `${ONE}; commit; begin`, 'select 1'],
      ['begin', `rollback; ${ONE}`, 'rollback'],
      ['begin', `rollback; begin; ${ONE}`, 'rollback'],
    ])(
      'after %j, leaves the session as a real failure in %j does',
      async ([first, query, last]) => {
        const [codes] = await both(/values \(1\)/, async (port) => {
          const client = await pgClient(port);
          const codes = [];
          for (const sql of [first, query, TWO, last, 'insert into log values (3)', 'commit'])
            codes.push((await outcome(client.query(sql))).code);
          return codes;
        });
        expect(codes[1]).toBe('40001');
      },
    );

    it.for([
      ['a short', ''],
      ['a very long', `/* ${'x'.repeat(200_000)} */`],
    ])('keeps %s statement prepared when its first run fails', async ([, padding]) => {
      const [codes] = await both('insert *', async (port) => {
        const client = await pgClient(port);
        const { connection } = client;
        const codes = [];
        connection.removeAllListeners('errorMessage').removeAllListeners('commandComplete');
        connection.on('errorMessage', ({ code }) => codes.push(code));
        connection.on('commandComplete', () => codes.push('ok'));
        connection.removeAllListeners('parseComplete');
        connection.parse({ name: 'a', text: `insert into log values ($1) ${padding}` });
        for (const value of ['1', '2', '3']) {
          connection.bind({ statement: 'a', values: [value] });
          connection.execute();
          connection.sync();
        }
        await eventually(() => codes).toHaveLength(3);
        return codes;
      });
      expect(codes).toEqual(['40001', 'ok', 'ok']);
    });

    it("fails only the first of postgres.js's pipelined runs of a statement", async () => {
      await control.query('drop sequence if exists runs; create sequence runs');
      const [codes] = await both('insert *', async (port) => {
        const sql = pgJs(port);
        await sql`select 1`;
        const run = () => outcome(sql`insert into log values (least(nextval('runs'), 2))`);
        return (await Promise.all([run(), run(), run()])).map(({ code }) => code);
      });
      expect(codes).toEqual(['40001', undefined, undefined]);
    });
  });
});
