// What a fault does to the replies of a service.
import { GRPC_CODES } from '@mishap/adapter';
import type { AnswerEvent, Phase } from '../command/events.ts';
import { eventsOf, type Made, type Run } from '../command/run.ts';

/** From the least to the worst. */
export const IMPACTS = ['unaffected', 'degraded', 'fails', 'hangs', 'stays down', 'dies'] as const;

export interface Impact {
  kind: (typeof IMPACTS)[number];
  /** How it fails, as in `502`. */
  detail?: string;
  /** How many calls to the dependency one request then causes. */
  calls?: number;
}

/** A copy of the request in a drill. */
export interface Sent extends AnswerEvent {
  phase: Phase;
  calls: Made[];
  wasStruck: boolean;
}

export function sentIn(run: Run): Sent[] {
  const phases = new Map(eventsOf(run, 'request').map(({ id, phase }) => [id, phase]));
  const struck = new Set(eventsOf(run, 'struck').map(({ id }) => id));
  return eventsOf(run, 'answer').flatMap((answer) => {
    const phase = phases.get(answer.id);
    const calls = phase ? run.calls.filter(({ cause }) => cause === answer.id) : [];
    return phase
      ? { ...answer, phase, calls, wasStruck: calls.some(({ id }) => struck.has(id)) }
      : [];
  });
}

export const isSuccess = ({ ending, status }: AnswerEvent): boolean =>
  ending === 'whole' && status < 400;

export const statusText = ({ ending, status, grpcStatus }: AnswerEvent): string =>
  ending === 'cut' ? 'cut off' : `${grpcStatus === undefined ? status : GRPC_CODES[grpcStatus]}`;

/** What a successful reply lacks that every one without faults has. Nothing if it is as good as those. */
export function lackOf(answer: AnswerEvent, usual: readonly AnswerEvent[]): string | undefined {
  const bodies = usual.flatMap((one) => (isSuccess(one) && one.body) || []);
  const [first] = bodies;
  const { body } = answer;
  if (!first || !body || !isSuccess(answer)) return undefined;
  const lacks = first.shape.filter(
    (part) => !body.shape.includes(part) && bodies.every(({ shape }) => shape.includes(part)),
  );
  if (lacks.length > 0)
    return first.isJson && !body.isJson
      ? 'is no JSON'
      : `lacks ${lacks[0]?.replace(/: (\w+)$/, ' ($1)')}`;
  const isShort =
    !first.isJson && body.size < first.size && bodies.every(({ hash }) => hash === first.hash);
  return isShort ? `has ${body.size} bytes in place of ${first.size}` : undefined;
}

export function impactOf(answer: AnswerEvent, usual: readonly AnswerEvent[]): Impact {
  if (answer.ending !== 'whole' && answer.ending !== 'cut') return { kind: 'hangs' };
  const alike = usual.filter((one) => statusText(one) === statusText(answer));
  if (alike.length === 0)
    return isSuccess(answer) ? { kind: 'degraded' } : { kind: 'fails', detail: statusText(answer) };
  const [hash, ...others] = new Set(alike.map(({ body }) => body?.hash));
  const isOther = alike.length > 1 && others.length === 0 && hash !== answer.body?.hash;
  return { kind: lackOf(answer, usual) || isOther ? 'degraded' : 'unaffected' };
}

export const severityOf = ({ kind }: Pick<Impact, 'kind'>): number => IMPACTS.indexOf(kind);

/** A host with its port, which is one column of the map. */
export const dependencyOf = ({ host, port }: Made): string => (port ? `${host}:${port}` : host);

/** The calls that do work there, and do not only connect. */
export function callsOn(dependency: string, calls: readonly Made[]): number {
  const all = calls.filter((call) => dependencyOf(call) === dependency);
  return all.filter(({ protocol }) => protocol !== 'tcp').length || all.length;
}
