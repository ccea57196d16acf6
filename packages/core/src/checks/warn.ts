export function warn(message: string): void {
  console.warn(`mishap: ${message}`);
}
