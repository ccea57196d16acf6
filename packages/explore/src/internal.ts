// For Mishap's other packages, which pin this one's exact version. Not public API.
export type { Defect, ExploreResults, MapCell, ServiceMap } from './command/explore-results.ts';
export { afterText, alsoText, callsText, faultLabel, impactText } from './command/labels.ts';
export { endProcesses, GROUPS } from './command/processes.ts';
export { answers } from './command/service.ts';
export { describeScenario } from './describe-scenario.ts';
export { startTracing } from './engine/tracer.ts';
export { callersOf } from './probe/callers.ts';
