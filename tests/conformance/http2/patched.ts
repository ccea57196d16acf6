import http2 from 'node:http2';
import * as m from '@mishap/core';
import { patchHttp2 } from '@mishap/node/http2';
import { onTestFinished, vi } from 'vitest';

export const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

export function patched(...effects) {
  const chaos = m.scenario([m.rule('/test.Service/*', ...effects)], { seed: 7 });
  onTestFinished(patchHttp2(chaos));
  return chaos;
}

export function connect(origin) {
  const session = http2.connect(origin.h2c).on('error', () => {});
  onTestFinished(() => session.destroy());
  return session;
}
