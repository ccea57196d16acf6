// The function and the command take each other's replay tokens.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { status } from '@mishap/core';
import { explore } from '@mishap/explore';
import { chaosFetch } from '@mishap/fetch';
import { describe, expect, it } from 'vitest';
import { node, project, VITEST } from '../../../../tests/support/project.ts';

/** One function, `work`, as a program, as a test file, and as a test for the function. */
async function both(body) {
  const made = await project({
    'work.mjs': `export async function work(fetch, api) {
      const get = (path) => fetch(api + path).then((reply) => reply.ok, () => false);
      const hang = () => new Promise(() => {});
      ${body}
    }`,
    'app.mjs': "await (await import('./work.mjs')).work(fetch, process.env.API);",
    'work.test.mjs': `import { work } from './work.mjs';
      it('works', async () => { await work(fetch, process.env.API); });`,
  });
  const { work } = await import(pathToFileURL(join(made.folder, 'work.mjs')));
  const test = (chaos) => work(chaosFetch(chaos), made.env.API);
  const failure = (options) =>
    explore(test, { timeout: 1500, ...options }).then(expect.unreachable, (error) => error);
  return { ...made, failure };
}

const APP = node('app.mjs');
const SUITE = node(VITEST, 'run', '--globals');
const WITH_QUERY = "await get('/a?page=1'); if (!(await get('/a'))) await hang(); await get('/a');";

describe("the function's token", { timeout: 120_000 }, () => {
  it.for([
    ['a program', APP],
    ['a test suite', SUITE],
  ])('replays two faults in %s', async ([, command]) => {
    const { failure, explore } = await both(
      "if (!(await get('/a?b=1')) && !(await get('/mirror'))) await hang();",
    );
    const { replay } = await failure({ faults: ['503'] });
    const { code, findings } = await explore(['--replay', replay], command);
    expect(findings).toMatchObject([
      {
        verdict: 'abandoned',
        call: { path: '/mirror' },
        after: [{ fault: '503', call: 'GET 127.0.0.1/a?b' }],
      },
    ]);
    expect(code).toBe(1);
  });

  it('finds its call among others that differ by their queries', async () => {
    const { failure, explore } = await both(WITH_QUERY);
    const { replay, faults } = await failure({ faults: ['reset'] });
    expect(faults).toEqual([
      { method: 'GET', host: '127.0.0.1', path: '/a', occurrence: 2, fault: 'reset' },
    ]);
    expect((await explore(['--replay', replay], APP)).findings).toMatchObject([
      { verdict: 'abandoned' },
    ]);
    expect((await failure({ replay })).message).toContain('did not settle');
  });

  it('fails a command that passes, if it was found with mustFail', async () => {
    const { failure, explore } = await both("await get('/a');");
    const { replay } = await failure({ faults: ['reset'], mustFail: true });
    expect(await explore(['--replay', replay], APP)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('mustFail'),
    });
  });

  it("is refused if it needs a user's own fault", async () => {
    const { failure, explore } = await both("if (!(await get('/a'))) throw new Error('no');");
    const { replay } = await failure({ faults: { teapot: status(418) } });
    expect(await explore(['--replay', replay], APP)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"teapot"'),
    });
  });
});

describe("the command's token replays in the function", { timeout: 120_000 }, () => {
  it.for([
    [
      'from a test suite',
      SUITE,
      "if (!(await get('/a?b=1'))) await hang();",
      '503 on GET 127.0.0.1/a?b',
    ],
    ['among calls that differ by their queries', APP, WITH_QUERY, '503 on GET 127.0.0.1/a\n'],
    [
      'with a lasting fault',
      APP,
      "while (!(await get('/a'))) await new Promise((go) => setTimeout(go, 5));",
      'lasting 503 on',
    ],
    [
      'with an id among others',
      APP,
      "await get('/users/1');\nif (!(await get('/users/2'))) await hang();",
      '/users/2',
    ],
    [
      'with a path that differs in each run',
      APP,
      "if (!(await get('/jobs/' + Math.random()))) await hang();",
      '/jobs/:id',
    ],
  ])('%s', async ([, command, body, named]) => {
    const { failure, explore } = await both(body);
    const [{ replay }] = (await explore(['--faults', '503'], command)).findings;
    const { message } = await failure({ replay });
    expect(message).toContain('did not settle');
    expect(message).toContain(named);
  });
});
