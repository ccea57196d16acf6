import { copyHeaders } from '../body/headers.ts';
import { buildResponse } from '../body/responses.ts';
import { type Chunks, pipeStream, vouch } from '../body/streams.ts';
import type { LazyCall } from '../call/lazy-call.ts';
import { networkError } from '../network-error.ts';
import type { Effect, Next } from '../types.ts';
import type { MessageCodec } from './codec.ts';
import type { MessageEnding } from './fate.ts';
import { grpc } from './grpc.ts';
import { messageJudge } from './judge-message.ts';
import { eventStream, ndjson } from './lines.ts';
import { RelayLink, relay } from './relay.ts';
import { closeFrame, isWebSocket, webSocket } from './websocket.ts';

export const EVENTS: RegExp = /event-stream/i;
export const LINES: RegExp = /ndjson|jsonl|json-lines/i;
const ENVELOPES = /^application\/(grpc(-web)?(?![\w-])|connect\+)/i;

type MakeCodec = (limit: number) => MessageCodec;

function codecFor(headers: Headers): MakeCodec | undefined {
  const type = headers.get('content-type') ?? '';
  if (ENVELOPES.test(type)) return grpc;
  return EVENTS.test(type) ? eventStream : LINES.test(type) ? ndjson : undefined;
}

/** For a direction that no effect looks at. */
const asItComes: MakeCodec = () => ({
  push: (bytes) => [{ bytes }],
  end: () => ({ bytes: new Uint8Array() }),
});

export interface MessagePlan {
  request?: Effect | undefined;
  response?: Effect | undefined;
  /** For a stream that is to end as soon as it has begun. */
  ending?: MessageEnding;
  warn(message: string): void;
}

/** Sends a call on, with its messages in either direction going through effects. */
export async function pipeMessages(
  call: LazyCall,
  next: Next,
  plan: MessagePlan,
): Promise<Response> {
  const { outgoing, headers } = call;
  const { warn } = plan;
  const onWebSocket = isWebSocket(headers);
  const link = new RelayLink();
  link.ending = plan.ending;
  const judgeOf = (effect?: Effect) => effect && messageJudge(effect, call, onWebSocket, warn);
  const judges = { request: judgeOf(plan.request), response: judgeOf(plan.response) };

  const onTooLarge = () =>
    warn(
      `eachMessage() let a message of over ${call.maxBodyBytes} bytes pass with no fault. To reach it, raise the scenario's maxBodyBytes`,
    );
  const through = (chunks: Chunks, direction: keyof typeof judges, make: MakeCodec) =>
    relay(chunks, {
      codec: make(call.maxBodyBytes),
      judge: judges[direction],
      link,
      timers: call.running.timers,
      onTooLarge,
      outlives: (ending) => direction === 'request' && 'code' in ending,
    });

  async function* upstream(chunks: Chunks, make: MakeCodec): Chunks {
    yield* through(chunks, 'request', make);
    // A clean end would tell the server that it has the whole request.
    const { ending } = link;
    if (ending && !('code' in ending))
      throw 'error' in ending ? ending.error : networkError('reset');
  }

  async function* downstream(chunks: Chunks, make: MakeCodec): Chunks {
    yield* through(chunks, 'response', make);
    const { ending } = link;
    if (!ending) return;
    if ('error' in ending) throw ending.error;
    if ('trailers' in ending) return outgoing.endWith?.(ending.trailers.headers);
    if (ending.code === 1006) throw networkError('closed');
    yield closeFrame(ending.code, ending.reason);
    // The client's answer goes to the server, which then closes the connection.
    for await (const _ of chunks);
  }

  const requestCodec = plan.request && !onWebSocket ? codecFor(headers) : undefined;
  const upload = requestCodec && call.stream();
  if (onWebSocket && plan.request) outgoing.pipeTunnel?.((chunks) => upstream(chunks, webSocket));
  const sent = next(
    onWebSocket
      ? // Compression carries state from one message to the next, which a lost one would spoil.
        { headers: copyHeaders(headers, 'sec-websocket-extensions') }
      : upload
        ? {
            body: pipeStream(
              () => upload,
              (chunks) => upstream(chunks, requestCodec),
            ),
          }
        : undefined,
  );
  const reply = await new Promise<Response>((resolve, reject) => {
    const endEarly = () =>
      link.ending && 'trailers' in link.ending && resolve(link.ending.trailers);
    link.listeners.add(endEarly);
    sent.then(resolve, reject).finally(() => link.listeners.delete(endEarly));
  });

  const own = reply.status === 101 && onWebSocket ? webSocket : codecFor(reply.headers);
  if (!own && !upload && reply.status < 300)
    warn(
      'eachMessage() met a call that is no WebSocket, gRPC stream, event stream or NDJSON, and let it pass',
    );
  else if (!upload && !onWebSocket && !plan.response && reply.status < 300)
    warn(
      "eachMessage() met a request with no messages in it. For the reply's, leave out direction",
    );
  const { body } = reply;
  // A reply that no effect looks at must still end when a request's message ends the stream.
  const make = own && (plan.response || onWebSocket) ? own : upload && asItComes;
  if (!body || !make) return reply;
  const piped = vouch(
    pipeStream(
      () => body,
      (chunks) => downstream(chunks, make),
    ),
  );
  return buildResponse(piped, reply, copyHeaders(reply.headers, 'content-length'));
}
