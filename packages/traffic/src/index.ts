// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export {
  type Dependency,
  type Endpoint,
  type Figures,
  listDependencies,
  recentCalls,
} from './dependencies.ts';
export { callForStore, snapshotForStore } from './for-store.ts';
export { type SeenCall, type Snapshot, Table } from './table.ts';
export { type Traffic, trafficOf } from './traffic.ts';
export { faultsFor, kindOf, milliseconds, nameEndpoint } from './words.ts';
