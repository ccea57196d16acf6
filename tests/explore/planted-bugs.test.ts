import { readFileSync } from 'node:fs';
import { explore } from '@mishap/explore';
import { describe, expect, it } from 'vitest';
import { PROGRAMS } from './programs.ts';

describe.for(PROGRAMS)('$name', ({ run, options, faults, line }) => {
  it('is found with the fewest faults, at its line, and replays', async () => {
    const buggy = (chaos) => run(chaos, false);
    const error = await explore(buggy, options).catch((caught) => caught);
    expect(error.faults.map((f) => `${f.fault} ${f.method} ${f.path} ${f.occurrence}`)).toEqual(
      faults,
    );

    const [, file, number] = /called from (.*):(\d+):\d+/.exec(error.message);
    expect(readFileSync(file, 'utf8').split('\n')[number - 1]).toContain(line);

    const again = await explore(buggy, { ...options, replay: error.replay }).catch(
      (caught) => caught,
    );
    expect(again).toMatchObject({ faults: error.faults, runs: 1 });
  });

  it('has a mended twin that passes every case', async () => {
    const { runs, complete } = await explore((chaos) => run(chaos, true), options);
    expect([complete, runs > 3]).toEqual([true, true]);
  });
});
