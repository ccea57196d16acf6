import { warn } from '@mishap/core/internal';

/** Returns a function that prints each message once. */
export function warnOnce(): (message: string) => void {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) warn(message);
    said.add(message);
  };
}
