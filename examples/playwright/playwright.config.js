import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

// An installed Chromium saves Playwright's download.
const installed = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

export default {
  reporter: 'list',
  outputDir: join(tmpdir(), 'mishap-playwright-example'),
  use: {
    launchOptions: {
      executablePath: process.env.CHROMIUM || installed,
      // No name resolves, so the browser reaches nothing but loopback.
      args: ['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    },
  },
};
