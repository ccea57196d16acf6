export { type LoadedScenario, type LoadOptions, loadScenario } from './load-scenario.ts';
export { jsonSchema } from './schema/dialect.ts';
