import { trace } from '@opentelemetry/api';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici';
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node';
import { observe, withoutAddress } from '../portable/observe.ts';
import { casesFor, SLOW, urlOf } from './cases.ts';

/** A span shows whether its request had been sent, so the client gives up only well after that. */
const patient = ({ timeout, abortAfter, ...request } = {}) => ({
  ...request,
  timeout: timeout && 2000,
  abortAfter: abortAfter && 2000,
});

/** Starts OpenTelemetry with its own instrumentations. Spans go nowhere but into memory. */
export function startTracing() {
  const exporter = new InMemorySpanExporter();
  const open = new Set();
  const counter = { onStart: (span) => open.add(span), onEnd: (span) => open.delete(span) };
  const tracerProvider = new NodeTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(exporter), counter],
  });
  tracerProvider.register();
  for (const each of [new HttpInstrumentation(), new UndiciInstrumentation()])
    each.setTracerProvider(tracerProvider);
  // The instrumentation patches a module when it is next required.
  require('node:http');
  require('node:https');

  /** Every span of one call, whoever made it. */
  async function spansOf(connection, each, url) {
    const parent = await trace.getTracer('test').startActiveSpan('parent', async (span) => {
      await observe(connection, { ...patient(each.request), url });
      span.end();
      return span.spanContext();
    });
    const ours = (span) => span.spanContext().traceId === parent.traceId;
    // A client ends its span a little after it has told its caller.
    for (let turns = 0; turns < 100 && [...open].some(ours); turns++)
      await new Promise((resolve) => setTimeout(resolve, 10));
    const spans = exporter
      .getFinishedSpans()
      .filter((span) => ours(span) && span.name !== 'parent');
    return withoutAddress(
      spans.map((span) => describe(span, parent, each)),
      url,
    );
  }

  return {
    async traceAll(client, settings, scheme) {
      const traces = casesFor(scheme).map(async (each) => {
        const connection = client.open();
        const spans = await spansOf(connection, each, urlOf(each, settings, scheme));
        await connection.close?.();
        return [each.name, spans];
      });
      return Object.fromEntries(await Promise.all(traces));
    },
    count: () => exporter.getFinishedSpans().length + open.size,
  };
}

function describe(span, parent, each) {
  const { 'url.full': _, 'url.path': __, ...attributes } = span.attributes;
  const [seconds, nanoseconds] = span.duration;
  return {
    name: span.name,
    kind: span.kind,
    status: span.status,
    isChild: span.parentSpanContext?.spanId === parent.spanId,
    attributes,
    events: span.events.map(({ name, attributes }) => [name, attributes['exception.type']]),
    // A lower bound, which holds however busy the machine is.
    ...(each === SLOW && { coversTheWait: seconds * 1e3 + nanoseconds / 1e6 > 190 }),
  };
}
