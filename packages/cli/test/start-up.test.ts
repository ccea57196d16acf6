// What a start costs is in the benchmark. These hold on to the reason: what is left unloaded.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { mishap, scratch, TESTS } from '../../../tests/support/processes.ts';

const TELL = join(TESTS, 'apps/tell-loaded.cjs');
const SLOW = ['internal/deps/undici/undici', 'http2', 'tls', 'crypto', 'zlib'];
const RULES = `rules:
  - { match: /a, effects: [{ status: 503 }] }
  - { match: redis, effects: [{ redisError: READONLY }] }`;

async function loadedBy(args, env = {}) {
  const { folder, write } = scratch();
  write('mishap.yaml', RULES);
  const LOADED = join(folder, 'loaded.json');
  const { stdout } = await mishap(args, { cwd: folder, env: { LOADED, ...env } }).done;
  const { files, builtins } = JSON.parse(readFileSync(LOADED, 'utf8'));
  return {
    stdout,
    files,
    libraries: files
      .flatMap((file) => /^vendor\/(?!rolldown)(.*)\.cjs/.exec(file)?.[1] ?? [])
      .sort(),
    slow: SLOW.filter((name) => builtins.includes(name)),
  };
}

describe('the command', () => {
  const loadedFor = (...args) => loadedBy(args, { NODE_OPTIONS: `--require=${TELL}` });

  it.for(['--version', '--help'])('loads only its flags for %s', async (flag) => {
    const { files, libraries, slow } = await loadedFor(flag);
    expect({ libraries, slow }).toEqual({ libraries: ['commander'], slow: [] });
    expect(files.length).toBeLessThan(8);
  });

  it("loads no other command's code for check", async () => {
    const { files, libraries } = await loadedFor('check');
    expect(libraries).toEqual(['commander', 'exodus-bytes-encoding-lite', 'yaml', 'zod']);
    expect(files.filter((file) => /-command|hub|page/.test(file))).toEqual([]);
  });
});

describe('a process of a run', () => {
  const node = (script) => ['--', process.execPath, '--require', TELL, '-e', script];

  it.for(['run', 'explore'])(
    'loads no library and no slow module of Node under %s',
    async (command) => {
      const { files, libraries, slow } = await loadedBy([command, ...node('0')]);
      expect({ libraries, slow }).toEqual({ libraries: [], slow: [] });
      expect(files.length).toBeLessThan(8);
    },
  );

  it('loads the regex parser only for a regex, and never the parser of documents', async () => {
    const { stdout, libraries } = await loadedBy([
      'run',
      '--scenario',
      'rules: [{ match: { path: { regex: ^/a$ } }, effects: [{ status: 418 }] }]',
      ...node("fetch('http://127.0.0.1:8/a').then(({ status }) => console.log(String(status)))"),
    ]);
    expect(stdout).toBe('418\n');
    expect(libraries).toEqual(['eslint-community-regexpp']);
  });

  it.for([
    ['it loads later', ''],
    ['an earlier preload has loaded', '--require=node:http2'],
  ])('has faults in node:http2, which %s, and no session is made to patch it', async ([, flag]) => {
    const script = `const http2 = require('node:http2');
      const { connect } = http2;
      let sessions = 0;
      http2.connect = (...args) => ++sessions && connect(...args);
      const server = http2.createServer((_, reply) => reply.end()).listen(0, '127.0.0.1', () => {
        const session = http2.connect('http://127.0.0.1:' + server.address().port);
        const made = sessions;
        session.request({ ':path': '/a' })
          .on('response', (head) => process.stdout.write(head[':status'] + ' ' + made, () => process.exit()));
      });`;
    const { stdout } = await loadedBy(['run', ...node(script)], { NODE_OPTIONS: flag });
    expect(stdout).toBe('503 1');
  });

  it("names the line of a user's effect that refuses in it alone", async () => {
    const { folder, write } = scratch();
    write('mishap.yaml', 'rules:\n  - match: /a\n    effects:\n      - picky: 1\n');
    write(
      'effects.mjs',
      `export function picky() {
        if (process.env.MISHAP_CHANNEL) throw new Error('not here');
        return () => {};
      }`,
    );
    const args = ['run', '--effects', 'effects.mjs', '--', process.execPath, '-e', '0'];
    const { stderr } = await mishap(args, { cwd: folder }).done;
    expect(stderr).toContain('because of\nscenario:4:16: picky: not here');
  });
});
