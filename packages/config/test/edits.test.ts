import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { loadScenario } from '../src/index.ts';
import { editorOf, KillSwitch, load } from '../src/internal.ts';

/** A file as `mishap panel` opens it. */
async function open(text) {
  const folder = mkdtempSync(join(tmpdir(), 'mishap-'));
  const file = join(folder, 'chaos');
  writeFileSync(file, text);
  const chaos = await load(file, { watch: true }, true);
  onTestFinished(() => chaos.close().then(() => rmSync(folder, { recursive: true })));
  const editor = editorOf(chaos);
  const switchOff = (i) =>
    editor.edit((data) => ({
      ...data,
      rules: data.rules.with(i, { ...data.rules[i], enabled: false }),
    }));
  return { file, editor, switchOff, text: () => readFileSync(file, 'utf8') };
}

it('an edit keeps the comments, spellings and line endings of YAML', async () => {
  const before =
    '# top\r\nenabled: true # switch\r\nRules:\r\n  # first\r\n  - match: /a # inner\r\n    effects:\r\n      - throttle: 50 KB/s\r\n';
  const { editor, switchOff, text } = await open(before);
  await new KillSwitch(editor).stop();
  await new KillSwitch(editor).resume();
  await switchOff(0);
  expect(text()).toBe(`${before}    enabled: false\r\n`);
  expect(editor.yaml()).toMatch(/# inner.*version: 1/s);
});

it('an edit keeps the comments of JSON', async () => {
  const { editor, switchOff, text } = await open(
    '// top\n{\n  "rules": [\n    // first\n    { "match": "/a", "effects": ["crash"] }\n  ]\n}',
  );
  await new KillSwitch(editor).stop();
  await switchOff(0);
  expect(text()).toMatch(/top.*first.*"crash".*"enabled": false.*"enabled": false/s);
});

it('an edit to an anchored rule leaves the rules that use it as they were', async () => {
  const { editor, switchOff } = await open(
    'rules:\n  - &a { match: /a, effects: crash }\n  - { <<: *a, match: /b }',
  );
  await switchOff(0);
  expect(editor.data.rules.map(({ enabled }) => enabled)).toEqual([false, undefined]);
});

it('the kill switch works on a broken file, keeps the broken edit, and outlasts a new document', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { file, editor, text } = await open('rules: [{ match: /a, effects: crash }]');
  writeFileSync(file, 'rules: [{ mach: half-done');
  await new KillSwitch(editor).stop();
  expect([(await loadScenario(file)).enabled, text()]).toEqual([
    false,
    expect.stringContaining('# rules: [{ mach: half-done'),
  ]);
  await editor.edit('rules: []');
  expect((await loadScenario(file)).enabled).toBe(false);
});
