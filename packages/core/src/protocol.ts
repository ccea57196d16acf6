/** `'http'`, or a name such as `'tcp'`. gRPC, WebSocket and injection points count as `'http'`. */
export type Protocol = 'http' | (string & {});
