/** The seed that all of a fleet's processes have. Each draws its own unless the document names one. */
export function sharedSeed(fleet: readonly { seed: number }[] | undefined): number | undefined {
  const seed = fleet?.[0]?.seed;
  return fleet?.every((each) => each.seed === seed) ? seed : undefined;
}
