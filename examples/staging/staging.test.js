import { spawn } from 'node:child_process';
import { expect, it, onTestFinished, vi } from 'vitest';

it('the control API takes the service down and brings it back', { timeout: 60_000 }, async () => {
  const child = spawn(process.execPath, ['start.js'], { cwd: import.meta.dirname });
  onTestFinished(() => child.kill());
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
  });
  const [, control, token, service] = await vi.waitUntil(
    () => /panel: (\S+)\/#token=(\S+)\nService: (\S+)/.exec(output),
    30_000,
  );
  const post = (path, init) =>
    fetch(control + path, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}` },
      ...init,
    });

  await post('/api/rules/outage', { method: 'PATCH', body: '{"enabled":true,"position":0}' });
  expect(await (await fetch(service)).text()).toContain('ECONNREFUSED');
  await post('/api/disable');
  expect(await (await fetch(service)).text()).toBe('ordered');
});
