import type { Outgoing } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import { valueIn } from './headers.ts';

type End = NonNullable<Outgoing['grpcEnd']>;

/** gRPC-Web has its status inside the body. */
export const isGrpc = (type: string | undefined): boolean =>
  /^application\/grpc(\+|;|$)/i.test(type ?? '');

/** Finds the status of a gRPC call in what its caller is sent. */
export class GrpcWatch {
  readonly end: End;
  private resolve: (end: Awaited<End>) => void = ignore;

  constructor() {
    this.end = new Promise((resolve) => {
      this.resolve = resolve;
    });
  }

  /** Takes a head or trailers, and gives them back. */
  see = (raw: string[] = []): string[] => {
    const status = valueIn(raw, 'grpc-status');
    const pushback = valueIn(raw, 'grpc-retry-pushback-ms');
    if (status)
      this.resolve({ status: Number(status), pushback: pushback ? Number(pushback) : undefined });
    return raw;
  };

  close(error?: unknown): void {
    this.resolve({ error });
  }
}
