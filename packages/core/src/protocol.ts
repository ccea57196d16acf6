/** gRPC, WebSocket and injection points count as `'http'`. */
export type Protocol = 'http' | 'tcp' | 'redis' | 'postgres' | 'dns';
