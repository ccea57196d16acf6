import { expect, it } from 'vitest';
import { start } from '../../../../tests/support/processes.ts';

// In a process of its own, because Vitest reports unhandled rejections too.
const SCRIPT = `
  import { chaosFetch } from 'mishap/fetch';
  import { explore } from 'mishap/testing';
  await explore(async (chaos) => {
    const fetch = chaosFetch(chaos, { fetch: async () => new Response('') });
    fetch('/fire-and-forget');
  }).catch((error) => console.log(error.message));`;

it('reports a rejection that nothing handles, with its fault', async () => {
  expect(await start(process.execPath, ['--input-type=module', '-e', SCRIPT]).done).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('reset on GET /fire-and-forget'),
  });
});
