import { context, propagation, trace } from '@opentelemetry/api';

/**
 * Labels for any adapter: each entry of the active baggage by its key, and the active span's name as `span`.
 *
 * @example
 * const chaos = scenario([rule(label('chaos', 'payments'), status(503))]);
 * patchFetch(chaos, { labels: otelLabels });
 */
export function otelLabels(): Record<string, string> {
  const active = context.active();
  const entries = propagation.getBaggage(active)?.getAllEntries() ?? [];
  // The API has no way to read a name. The SDK's spans have one if they are sampled.
  const { name } = Object(trace.getSpan(active));
  return Object.fromEntries([
    // Baggage comes from the caller, who must not pose as a span.
    ...entries.flatMap(([key, { value }]) => (key === 'span' ? [] : [[key, value]])),
    ...(typeof name === 'string' ? [['span', name]] : []),
  ]);
}
