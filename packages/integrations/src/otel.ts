export { chaosTracer } from './otel/chaos-tracer.ts';
export { markSpans } from './otel/mark-spans.ts';
export { otelLabels } from './otel/otel-labels.ts';
