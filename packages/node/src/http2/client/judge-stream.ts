import { errorMonitor } from 'node:events';
import type { ClientHttp2Stream } from 'node:http2';
import type { Passed } from '@mishap/core/internal';
import { ignore } from '@mishap/core/internal';
import { type AppliedScenario, interceptAll } from '../../http/scenarios.ts';
import { CANCEL } from '../error-codes.ts';
import type { GrpcWatch } from '../wire/grpc-watch.ts';
import { failureOf } from '../wire/reading.ts';
import { type Asked, Http2Outgoing } from './http2-outgoing.ts';
import { TakenStream } from './taken-stream.ts';

export type StreamRequest = Asked['request'];

/** Gives the stream for a request that a rule could match: the real one, or one that effects play. */
export function judgeStream(
  scenarios: [AppliedScenario, ...AppliedScenario[]],
  asked: Asked,
): ClientHttp2Stream {
  const { session, request, headers, options } = asked;
  const outgoing = new Http2Outgoing(asked);
  // Node refuses the first two, and the third is a tunnel for something else.
  const passes = session.closed || session.destroyed || outgoing.method === 'CONNECT';
  const verdict = passes ? undefined : interceptAll(scenarios, outgoing);
  if (!verdict) return request.call(session, headers, options);

  verdict.reply?.catch(ignore);
  let stream: ClientHttp2Stream;
  try {
    if (verdict.reply) {
      // got starts its `response` timeout once the upload is out, which a held one is not.
      const mayHold = outgoing.needsServer !== false && !(asked.onUnreachable && outgoing.hasBody);
      const taken = new TakenStream(asked, outgoing, Boolean(verdict.isHeld) && mayHold);
      outgoing.letGo = (passed) => taken.letGo() && Boolean(observed(taken.stream, passed));
      taken.play(verdict.reply);
      stream = taken.stream;
    } else stream = observed(request.call(session, headers, options), verdict);
  } catch (error) {
    // Node has refused the headers or the options.
    if (verdict.reply) outgoing.controller.abort(error);
    else verdict.failed(error);
    throw error;
  }
  if (outgoing.grpc) watchStatus(stream, outgoing.grpc);
  return stream;
}

/** A stream that is cancelled has no error, and its caller may well be who cancelled it. */
const endOf = (stream: ClientHttp2Stream, session: ClientHttp2Stream['session']) =>
  stream.rstCode === CANCEL && !session?.destroyed
    ? new DOMException('cancelled', 'AbortError')
    : failureOf(stream, session);

function observed(stream: ClientHttp2Stream, verdict: Passed): ClientHttp2Stream {
  const { session } = stream;
  const onClose = () => verdict.failed(endOf(stream, session));
  const onError = (error: unknown) => verdict.failed(error);
  return stream
    .on(errorMonitor, onError)
    .on('close', onClose)
    .once('response', (fields) => {
      stream.off('close', onClose);
      verdict.answered(fields[':status'] ?? 0, fields['retry-after'], fields);
    });
}

function watchStatus(stream: ClientHttp2Stream, watch: GrpcWatch): void {
  const { session } = stream;
  const see = (_fields: unknown, _flags: unknown, raw?: string[]) => watch.see(raw);
  stream.on('response', see).on('trailers', see);
  stream.on('close', () => watch.close(stream.rstCode ? endOf(stream, session) : undefined));
}
