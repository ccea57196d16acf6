import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { loadScenario } from '../../src/config.ts';
import { editorOf } from '../../src/documents/editor.ts';
import { load } from '../../src/documents/load-scenario.ts';
import { KillSwitch } from '../../src/stop/kill-switch.ts';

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

const COMMENTED = {
  YAML: `# top
definitions: [&slow { latency: 1s }] # shared
rules:
  # a above
  - &a
    name: a # a beside
    match: { method: GET } # a match
    effects: { status: 503, probability: 10% } # a short form
  # b above
  - { <<: *a, name: b } # b merged
  - name: c
    match: /c
    effects: &both
      # c inside
      - *slow # c alias
      - { crash: reset, probability: 5% }
  - name: d
    match: /d
    effects: *both # d alias
`,
  JSON: `// top
{
  "Rules": [ // shared
    // a above
    { "name": "a", "match": "/a//,", "effects": { "status": 503, "probability": 0.1 /* a short form */ } }, // a beside
    /* b above, with a comma */ { "name": "b", "match": "/b", "effects": ["hang" /* b inside */] },
    {
      "name": "c", // c beside
      "match": "/c",
      "effects": "crash"
    }, // c after
  ]
}`,
};

it.for(Object.keys(COMMENTED))(
  'no edit of %s loses a comment of a rule that stays',
  async (kind) => {
    const EDITS = {
      switch: (rules, i) => rules.with(i, { ...rules[i], enabled: false }),
      gate: (rules, i) =>
        rules.with(i, {
          ...rules[i],
          effects: rules[i].effects.map((step) => ({ ...step, probability: 0.5 })),
        }),
      effects: (rules, i) => rules.with(i, { ...rules[i], effects: [{ hang: null }] }),
      match: (rules, i) => rules.with(i, { ...rules[i], match: { method: ['PUT'] } }),
      move: (rules, i) => [rules[i], ...rules.toSpliced(i, 1)],
      delete: (rules, i) => rules.toSpliced(i, 1),
      add: (rules, i, rule) => rules.toSpliced(i, 0, rule),
    };
    const step = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(4));
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 1, maxLength: 3 }),
      async (steps) => {
        const editor = editorOf(await loadScenario(COMMENTED[kind]));
        const comments = COMMENTED[kind].match(/(?<=(#|\/\/|\/\*) )\w[\w, ]*\w/g);
        for (const [n, [edit, i]] of steps.entries()) {
          const rule = editor.parseRule(`name: x${n} # x${n} typed\nmatch: /x\neffects: hang`);
          comments.push(`x${n} typed`);
          await editor.edit((data) => ({
            ...data,
            rules: EDITS[edit](data.rules, i % data.rules.length, rule),
          }));
        }
        // It has not been written out anew.
        expect(editor.text).toMatch(/&slow|"Rules"/);
        const stays = new Set(['top', 'shared', ...editor.data.rules.map(({ name }) => name)]);
        for (const comment of comments.filter((each) => stays.has(each.split(' ')[0])))
          expect(editor.text.split(comment), `${comment} in\n${editor.text}`).toHaveLength(2);
      },
    );
    await fc.assert(property, {
      seed: 27,
      numRuns: 100,
      examples: [
        [
          [
            ['move', 3],
            ['delete', 0],
          ],
        ],
      ],
    });
  },
);

it('the kill switch works on a broken file, keeps the broken edit, and outlasts a new document', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { file, editor, text } = await open('rules: [{ match: /a, effects: crash }]');
  writeFileSync(file, 'rules: [{ mach: half-done');
  await new KillSwitch(editor).stop();
  expect([editor.follower.live.chaos.enabled, text()]).toEqual([
    false,
    'rules: [{ mach: half-done\nenabled: false\n',
  ]);
  await editor.edit('rules: []');
  expect((await loadScenario(file)).enabled).toBe(false);
});
