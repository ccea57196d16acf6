import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Whether a command can be started in a process group of its own. */
export const GROUPS: boolean = process.platform !== 'win32';

/** How long processes get to clean up after SIGTERM. */
const GRACE = 1000;
const POLL = 10;

function signal(pid: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, name);
  } catch (error) {
    // It is another user's.
    return Object(error).code === 'EPERM';
  }
}

/** Its state, its parent and its group, where there is a /proc. */
function factsOf(pid: number): string[] {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
  } catch {
    return [];
  }
}

/** In a container with no init, nobody buries an orphan. */
export const isRunning = (pid: number): boolean => signal(pid, 0) && factsOf(pid)[0] !== 'Z';

/** Ends commands with their groups, and their Node processes, which may have left those. */
export async function endProcesses(commands: number[], others: number[]): Promise<void> {
  const groups = commands.map((pid) => (GROUPS ? -pid : pid));
  let left = [...new Set([...commands, ...others])].filter(isRunning);
  // A second SIGTERM would end a process that is still cleaning up after the first.
  const outside = left.filter(
    (pid) => !commands.includes(pid) && !commands.includes(Number(factsOf(pid)[2])),
  );
  for (const pid of [...groups, ...outside]) signal(pid, 'SIGTERM');
  for (let waited = 0; left.length > 0 && waited < GRACE; waited += POLL) {
    await sleep(POLL);
    left = left.filter(isRunning);
  }
  for (const pid of [...groups, ...left]) signal(pid, 'SIGKILL');
  // A port is free only once its process has gone.
  for (let waited = 0; left.some(isRunning) && waited < GRACE; waited += POLL) await sleep(POLL);
}
