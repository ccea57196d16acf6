// Matching is counted in steps, of some tens of nanoseconds each. Unlike time, they do not grow on a busy machine.

/** Only a document's rules are ever given less than all they want. */
export const allowance: { left: number } = { left: Infinity };

export const SPENT: Error = new Error('matching has used up its steps');

export function spend(steps: number): void {
  allowance.left -= steps;
  if (allowance.left < 0) throw SPENT;
}
