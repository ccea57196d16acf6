export { type LoadedScenario, type LoadOptions, loadScenario } from './documents/load-scenario.ts';
export { jsonSchema } from './documents/schema/dialect.ts';
