// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export { checkHost, checkOrigin } from './api/guard.ts';
export { type HttpError, httpError, readBody } from './api/http.ts';
export { explorePage, reportPage } from './page.ts';
export type { Defect, Exploration, Report } from './shapes.ts';
