import { chromium } from 'playwright-core';
import { findProgram } from './programs.ts';

export const chromiumPath =
  process.env.CHROMIUM ||
  findProgram(
    ['chromium', 'chromium-browser', 'google-chrome'],
    'Install it (apt-get install chromium), or set CHROMIUM to its path.',
  );

export function launchChromium() {
  return chromium.launch({
    executablePath: chromiumPath,
    // No name resolves, so the browser reaches nothing but loopback.
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
