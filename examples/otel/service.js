// `node service.js NAME URL` answers each request by calling URL. Two of them, one calling the other, share chaos.yaml.
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { context, propagation, trace } from '@opentelemetry/api';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { loadScenario } from 'mishap/config';
import { chaosFetch } from 'mishap/fetch';
import { markSpans, otelLabels } from 'mishap/otel';

const [name, next] = process.argv.slice(2);

// In place of an exporter.
const printer = {
  onStart() {},
  onEnd: ({ name, attributes }) => console.log(JSON.stringify({ name, attributes })),
};
new NodeTracerProvider({ spanProcessors: [printer] }).register();
const tracer = trace.getTracer(name);

const chaos = await loadScenario(fileURLToPath(new URL('chaos.yaml', import.meta.url)));
const fetch = chaosFetch(chaos, { labels: otelLabels });
markSpans(chaos);

const server = createServer((req, res) => {
  // OpenTelemetry's instrumentations would carry the trace and its baggage in and out by themselves.
  const caller = propagation.extract(context.active(), req.headers);
  tracer.startActiveSpan(name, {}, caller, async (span) => {
    const headers = {};
    propagation.inject(context.active(), headers);
    const reply = await fetch(next, { headers });
    const body = await reply.text();
    span.end();
    res
      .writeHead(reply.ok ? 200 : 502)
      .end(reply.ok ? body : `${name} got ${reply.status} ${body}`.trim());
  });
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
