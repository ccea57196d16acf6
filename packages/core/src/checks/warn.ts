export function warn(message: string): void {
  console.warn(`mishap: ${message}`);
}

/** Returns a function that prints each message once. */
export function warnOnce(): (message: string) => void {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) warn(message);
    said.add(message);
  };
}
