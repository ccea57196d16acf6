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

/** Ends a command with its group, and its Node processes, which may have left the group. */
export async function endProcesses(command: number | undefined, others: number[]): Promise<void> {
  if (command === undefined) return;
  const group = GROUPS ? -command : command;
  let left = [...new Set([command, ...others])].filter(isRunning);
  // A second SIGTERM would end a process that is still cleaning up after the first.
  const outside = left.filter((pid) => pid !== command && factsOf(pid)[2] !== `${command}`);
  for (const pid of [group, ...outside]) signal(pid, 'SIGTERM');
  for (let waited = 0; left.length > 0 && waited < GRACE; waited += POLL) {
    await sleep(POLL);
    left = left.filter(isRunning);
  }
  for (const pid of [group, ...left]) signal(pid, 'SIGKILL');
}
