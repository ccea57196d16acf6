import { execFileSync } from 'node:child_process';
import { ROOT } from './commands.js';
import { EARLIER, exploreTimer } from './explore-times.js';
import { installSize } from './install-size.js';
import { measureOnce, median } from './measure.js';
import { startTimes } from './start-times.js';

/** The groups about starting, installing, reading documents and testing. `report` prints a row. */
export const commandGroups = (report) => ({
  async start() {
    const { plain, ...times } = await startTimes();
    for (const [work, { ms, ratio }, limit] of [
      ['mishap run -- node -e 0, against plain Node', times.run, 8],
      ['Each further Node process under mishap run', times.child, 2.5],
      ['Each Node process under mishap explore', times.probe, 2.5],
      ['mishap --version', times.version, 2.5],
    ]) {
      const detail = `${ms.toFixed(0)} ms against ${plain.ms.toFixed(0)} ms`;
      report(work, `${ratio.toFixed(2)}x`, `at most ${limit}x`, ratio <= limit, detail);
    }
  },

  explore() {
    const time = exploreTimer();
    const took = ({ seconds, cases, runs }) =>
      `${seconds.toFixed(0)} s for ${cases} cases in ${runs} runs`;
    // With all seven faults, the earlier release would take an hour on the larger suite.
    const two = ['--faults', 'truncated,hang'];
    let last;
    for (const [tests, flags, least] of [
      [4, [], 3],
      [200, two, 10],
    ]) {
      const [now, earlier] = ['now', 'earlier'].map((which) => time(which, tests, flags));
      const ratio = earlier.seconds / now.seconds;
      const isSame = now.verdicts === earlier.verdicts;
      const detail = `${took(now)}, against ${took(earlier)}; ${isSame ? 'the same' : 'OTHER'} verdicts`;
      report(
        `Exploring ${tests} tests, speed against ${EARLIER}`,
        `${ratio.toFixed(1)}x`,
        `at least ${least}x`,
        isSame && ratio >= least,
        detail,
      );
      last = now;
    }
    const large = time('now', 2000, two);
    const growth = large.seconds / last.seconds;
    report(
      'Exploring 2,000 tests, time against 200',
      `${growth.toFixed(1)}x`,
      'at most 10x',
      growth <= 10,
      took(large),
    );
  },

  async install() {
    const { onDisk, bytes, packages } = await installSize();
    const megabytes = (size) => `${(size / 1e6).toFixed(1)} MB`;
    const detail = `${megabytes(bytes)} in its files; packages: ${packages}`;
    report('Installed size on disk', megabytes(onDisk), 'at most 12 MB', onDisk <= 12e6, detail);
  },

  async documents() {
    for (const [name, work] of Object.entries({
      check: 'mishap check',
      load: 'A load',
      edit: 'An edit',
    })) {
      const rounds = [];
      const time = (rules) => measureOnce(['documents', name, { rules }]);
      while (rounds.length < 5) rounds.push([await time(1000), await time(10_000)]);
      const [few, many] = [0, 1].map((size) => median(rounds.map((round) => round[size])));
      report(`${work}, 10,000 rules`, `${many.toFixed(0)} ms`, 'under 2000 ms', many < 2000);
      const detail = `${many.toFixed(0)} ms against ${few.toFixed(0)} ms`;
      report(
        'The same, against 1,000',
        `${(many / few).toFixed(1)}x`,
        'at most 10x',
        many <= 10 * few,
        detail,
      );
    }
  },

  async suite() {
    const began = performance.now();
    execFileSync('npm', ['test'], { cwd: ROOT, stdio: 'ignore' });
    const seconds = (performance.now() - began) / 1000;
    report('npm test, once installed', `${seconds.toFixed(0)} s`, 'at most 180 s', seconds <= 180);
  },
});
