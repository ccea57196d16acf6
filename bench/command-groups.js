import { execFileSync } from 'node:child_process';
import { ROOT } from './commands.js';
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
