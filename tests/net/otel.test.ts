import {
  afterResponse,
  crash,
  label,
  latency,
  rule,
  scenario,
  status,
  truncate,
} from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { chaosTracer, markSpans, otelLabels } from '@mishap/integrations/otel';
import { point } from '@mishap/integrations/points';
import { context, propagation, SpanStatusCode, trace } from '@opentelemetry/api';
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node';
import { beforeEach, describe, expect, it } from 'vitest';
import { warnings } from '../support/links.ts';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
const tracer = trace.getTracer('test');
beforeEach(() => exporter.reset());

const spans = () => exporter.getFinishedSpans();
const stub = async () => new Response('a body');
const inSpan = (name, work) =>
  tracer.startActiveSpan(name, (span) => work().finally(() => span.end()));

function withBaggage(entries, work) {
  const values = Object.entries(entries).map(([key, value]) => [key, { value }]);
  return context.with(
    propagation.setBaggage(context.active(), propagation.createBaggage(Object.fromEntries(values))),
    work,
  );
}

describe('otelLabels', () => {
  it('picks, among concurrent calls, those with the baggage or under the span', async () => {
    const chaos = scenario([
      rule(label('chaos', 'on'), status(503)),
      rule(label('span', 'pay'), status(429)),
    ]);
    const fetch = chaosFetch(chaos, { fetch: stub, labels: otelLabels });
    const call = async () => (await fetch('https://a.test/')).status;
    const calls = [
      call(),
      withBaggage({ chaos: 'on' }, call),
      inSpan('pay', call),
      inSpan('other', call),
      withBaggage({ span: 'pay' }, call),
    ];
    expect(await Promise.all(calls)).toEqual([200, 503, 429, 200, 200]);
  });
});

describe('markSpans', () => {
  it("marks each fault once, on its own call's span, until it is undone", async () => {
    const chaos = scenario(
      [{ ...rule('/down', latency(1), status(503)), name: 'down' }, rule('/up', () => {})],
      { seed: 7 },
    );
    const fetch = chaosFetch(chaos, { fetch: stub });
    const undos = [markSpans(chaos), markSpans(chaos)];
    await Promise.all(
      ['down', 'up'].map((path) => inSpan(path, () => fetch(`https://a.test/${path}?key=1`))),
    );
    for (const undo of undos) undo();
    await inSpan('later', () => fetch('https://a.test/down'));

    const [up, down, later] = spans();
    expect([up.attributes, up.events, later.attributes]).toEqual([{}, [], {}]);
    const { notes } = chaos.journal()[0];
    expect(down.attributes).toEqual({
      'mishap.injected': true,
      'mishap.rule': 'down',
      'mishap.seed': 7,
      'mishap.fault': notes.join(', '),
    });
    expect(down.events).toMatchObject(
      notes.map((fault) => ({
        name: 'mishap.fault',
        attributes: { 'mishap.fault': fault, 'mishap.call': 'GET a.test/down' },
      })),
    );
    expect(notes).toHaveLength(2);
  });

  it('marks a fault that strikes inside the body', async () => {
    const chaos = scenario([rule('/**', truncate(1))]);
    using _ = markSpans(chaos);
    const read = async () => (await chaosFetch(chaos, { fetch: stub })('https://a.test/')).text();
    await expect(inSpan('read', read)).rejects.toThrow('terminated');
    expect(spans()[0].attributes['mishap.fault']).toMatch(/truncate/);
  });
});

describe('chaosTracer', () => {
  function charging(...effects) {
    const chaotic = chaosTracer(scenario([rule(point('charge'), ...effects)]), tracer);
    const done = [];
    const charge = (name = 'charge', finish = () => done) =>
      chaotic.startActiveSpan(name, { attributes: { own: 1 } }, async (span) => {
        done.push(trace.getActiveSpan() === span);
        span.setStatus({ code: SpanStatusCode.OK }).end();
        return finish();
      });
    return { chaotic, charge, done };
  }
  const FAILED = {
    name: 'charge',
    attributes: { own: 1 },
    status: { code: SpanStatusCode.ERROR },
    events: [{ name: 'exception' }],
  };

  it.for([
    ['before', crash('reset'), []],
    ['after', afterResponse(crash('reset')), [true]],
  ])('fails a span %s its work, and ends it once', async ([, effect, work]) => {
    const { charge, done } = charging(effect);
    await expect(charge()).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect([done, spans()]).toMatchObject([work, [FAILED]]);
  });

  it.for(['charge', 'other'])("leaves the result and the work's own error to %s", async (name) => {
    const { charge, done } = charging(latency(1));
    const own = new Error('its own');
    expect(await charge(name)).toBe(done);
    await expect(charge(name, () => Promise.reject(own))).rejects.toBe(own);
    const untouched = { status: { code: SpanStatusCode.OK }, events: [] };
    expect([done, spans()]).toMatchObject([
      [true, true],
      [untouched, untouched],
    ]);
  });

  it('keeps the end time that the work gives', async () => {
    const { chaotic } = charging(latency(1));
    await chaotic.startActiveSpan('charge', { startTime: [1, 0] }, async (span) =>
      span.end([3, 0]),
    );
    expect(spans()[0].duration).toEqual([2, 0]);
  });

  it('keeps a synchronous span synchronous, and warns once if a rule is meant for it', () => {
    const said = warnings();
    const { chaotic } = charging(crash());
    const results = ['other', 'charge', 'charge'].map((name) =>
      chaotic.startActiveSpan(name, () => name),
    );
    expect([results, said]).toEqual([
      ['other', 'charge', 'charge'],
      [expect.stringContaining('the span "charge" gets no faults')],
    ]);
  });

  it('refuses what is no tracer', () => {
    expect(() => chaosTracer(scenario([]), trace)).toThrow('a tracer, as from trace.getTracer()');
  });
});
