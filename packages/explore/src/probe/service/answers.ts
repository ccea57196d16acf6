import { statusOf } from '@mishap/adapter';
import type { AnswerEvent } from '../../command/events.ts';
import { jsonIn, shapeOf } from '../../engine/shape.ts';
import { hasher } from '../writes.ts';
import type { Received } from './copier.ts';

const MAX_PARTS = 200;

/** A reply with none of its content, since ids and dates differ anyway. */
export function describeAnswer(
  { status, headers, body, isWhole }: Received,
  salt: string,
): Omit<AnswerEvent, 'type' | 'id'> {
  const hash = hasher(salt);
  const grpcStatus =
    headers['grpc-status'] === undefined ? undefined : Number(headers['grpc-status']);
  const json = jsonIn(`${body}`);
  const type = `${headers['content-type'] ?? 'a body'}`.replace(/;.*/, '');
  const shape =
    json === undefined ? (body.length > 0 ? [type] : []) : shapeOf(json).slice(0, MAX_PARTS);
  return {
    ending: isWhole ? 'whole' : 'cut',
    status: statusOf({ status, grpcStatus }),
    grpcStatus,
    body: {
      shape,
      size: body.length,
      hash: hash(body.toString('latin1')),
      isJson: json !== undefined,
    },
    digest: hash(`${[isWhole, status, grpcStatus, shape, json === undefined && body.length]}`),
  };
}
