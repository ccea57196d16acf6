export { type AuditOptions, audit, type Finding } from './audit.ts';
export { type Exploration, explore } from './explore/explore.ts';
export type { ExploreOptions } from './explore/options.ts';
export type { PlannedFault } from './explore/plan.ts';
export type { ExploreError } from './explore/report.ts';
export { matchers } from './matchers.ts';
