// Runs the named tasks, after fetching pnpm and installing whatever is missing. It needs only
// Node 20 and npm: the tasks themselves run on the Node 24 that is a dev dependency.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const underPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/');
const pnpm = underPnpm ? ['pnpm'] : ['npx', '--yes', packageManager];

const turbo = (...args) => ['exec', 'turbo', 'run', ...args];
const build = turbo('//#build', '--output-logs=errors-only');
const example = (script) => [build, ['--dir', 'examples', 'run', '--silent', script]];
const TASKS = {
  start: example('start'),
  staging: example('staging'),
  test: [build, turbo('test', '--concurrency=2')],
  lint: [['run', 'lint']],
  typecheck: [turbo('typecheck')],
  slow: [build, ['--dir', 'tests', 'run', 'slow']],
  release: [build, ['--dir', 'tests', 'run', 'release']],
  kubernetes: [build, ['--dir', 'tests', 'run', 'kubernetes']],
  bench: [build, ['--dir', 'bench', 'run', '--silent', 'bench']],
};

function run([command, ...args], { quiet = false } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: fileURLToPath(root),
    stdio: quiet ? 'pipe' : 'inherit',
    shell: process.platform === 'win32',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
  });
  if (status === 0) return;
  if (quiet || error) console.error(`${stdout ?? ''}${stderr ?? ''}${error ?? ''}`);
  process.exit(status ?? 1);
}

if (!underPnpm) {
  console.error('Checking the installation…');
  // npm 12 needs the flag to install pnpm. It gets a call of its own because, passed on to the
  // install, it keeps npm 11 from setting up the `node` package.
  run(['npx', '--yes', '--allow-scripts=pnpm', packageManager, '--version'], { quiet: true });
  run([...pnpm, 'install', '--frozen-lockfile'], { quiet: true });
}

// Arguments after the task names go to the last command.
const words = process.argv.slice(2);
const steps = words.filter((word) => Object.hasOwn(TASKS, word)).flatMap((task) => TASKS[task]);
const extra = words.filter((word) => !Object.hasOwn(TASKS, word));
for (const step of steps) run([...pnpm, ...step, ...(step === steps.at(-1) ? extra : [])]);
