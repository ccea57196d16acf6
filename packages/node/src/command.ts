// What Mishap's commands share: the terminal, output files, and the way into a user's processes.
export { commandLine, type SharedCommand, sharedCommand } from './command/command-line.ts';
export { ENTRY, IS_LAUNCHER, realPath } from './command/entry.ts';
export { exitIfHeld, exitWhenIdle } from './command/exit.ts';
export { followChildren } from './command/follow-children.ts';
export { isAllowed, isLoopback, plainHost } from './command/hosts.ts';
export { CHANNEL, EXPLORING, joining } from './command/preload.ts';
export { namingProduction } from './command/production.ts';
export { count, inFlags, misuse, printable, say, untilStopped } from './command/terminal.ts';
export { merged, type Unreached, unreachedSummary, watchUnreached } from './command/unreached.ts';
export { checkNew, checkOutputs, writeNew, writeWhole } from './command/write-file.ts';
