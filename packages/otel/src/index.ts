export { chaosTracer } from './chaos-tracer.ts';
export { markSpans } from './mark-spans.ts';
export { otelLabels } from './otel-labels.ts';
