const HTTP2 = Symbol.for('mishap.http2Fault');

/** A failure that only HTTP/2 has. A client on HTTP/1.1 sees the crash that carries it. */
export interface Http2Fault {
  frame: 'reset' | 'goaway';
  code: number;
  /** What undici makes of it, before the reply has begun or after. */
  undiciError?(hasBegun: boolean): Error;
}

export function withHttp2Fault<E extends object>(error: E, fault: Http2Fault): E {
  return Object.defineProperty(error, HTTP2, { value: fault });
}

export function http2Fault(error: unknown): Http2Fault | undefined {
  return Object(error)[HTTP2] ?? Object(Object(error).cause)[HTTP2];
}

/** What Node gives when nghttp2 cannot read the connection. */
export function protocolError(): Error {
  class NghttpError extends Error {}
  return Object.assign(new NghttpError('Protocol error'), { code: 'ERR_HTTP2_ERROR', errno: -505 });
}
