import { type Choice, HANG, LOST, PROTOCOLS, RESET, SLOW } from '@mishap/node/protocols';

export type Choices = Record<string, [Choice, ...Choice[]]>;

/** The faults that fit each kind of dependency. The first is the most common one. */
export const CHOICES: Choices = {
  http: [
    { label: 'Answer 503 Service Unavailable', effect: { status: 503 } },
    { label: 'Answer 500 Internal Server Error', effect: { status: 500 } },
    {
      label: 'Answer 429, with Retry-After',
      effect: { status: { code: 429, headers: { 'retry-after': '2' } } },
    },
    ...[SLOW, HANG, RESET],
    { label: 'Refuse the connection', effect: { crash: 'refused' } },
    LOST,
    { label: 'Cut the reply short', effect: { truncate: 1 } },
  ],
  grpc: [
    { label: 'Answer UNAVAILABLE', effect: { grpcStatus: 'UNAVAILABLE' } },
    { label: 'Answer RESOURCE_EXHAUSTED', effect: { grpcStatus: 'RESOURCE_EXHAUSTED' } },
    ...[SLOW, HANG, RESET, LOST],
  ],
  point: [RESET, SLOW, HANG, LOST],
  ...Object.fromEntries(PROTOCOLS.map(({ name, panel }) => [name, panel.choices])),
};
