// What runs a document that another process has checked: no parser and no schema. Not public API.
export { DocumentScenario } from './document-scenario.ts';
export { whyInert } from './inert.ts';
export { buildRule } from './rules/build-rule.ts';
export { DEFERRED_EFFECTS } from './rules/deferred-effects.ts';
export { defineSteps } from './rules/steps.ts';
