export { type AuditOptions, audit } from './audit.ts';
export type { PlannedFault } from './engine/site.ts';
export { type Exploration, explore } from './function/explore.ts';
export type { ExploreOptions } from './function/options.ts';
export type { ExploreError } from './function/report.ts';
export { matchers } from './matchers.ts';
export type { Finding } from './retries.ts';
