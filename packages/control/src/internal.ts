// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export { explorePage, reportPage } from './page.ts';
export type { Defect, Exploration } from './shapes.ts';
