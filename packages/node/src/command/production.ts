/**
 * Scenario options by which the production guard names the user's way to lift it: a flag, none but
 * MISHAP=on, or with `false` no word at all, since another process has said it.
 */
export function namingProduction(option: string | false): object {
  return { [Symbol.for('mishap.productionOption')]: option };
}
