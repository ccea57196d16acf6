/** Text from a request or a document, with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** The command's own remarks go to stderr, so that stdout is left to its results or to the app. */
export function say(message: string): void {
  console.error(`mishap: ${message}`);
}

/** Refuses the arguments that a command was given, which ends it with exit code 2. */
export function misuse(message: string): never {
  throw Object.assign(new Error(message), { name: 'Misuse' });
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** Calls `stop` on each SIGINT or SIGTERM, with whether one has come before, until one call is done. */
export function untilStopped(stop: (again: boolean) => Promise<unknown>): Promise<unknown> {
  let signals = 0;
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM'])
      process.on(signal, () => resolve(stop(signals++ > 0)));
  });
}

/** An error of one of Mishap's functions, for somebody who has typed flags and called nothing. */
export function inFlags(message: string): string {
  return message
    .replace(/^(loadScenario|startServer|startControl|control|scenario)\(\): /, '')
    .replace(/^(lease|upstream|host|port|seed|dns)(?= must)/, '--$1')
    .replace(/^tls(?= needs)/, '--tls-key with --tls-cert');
}
