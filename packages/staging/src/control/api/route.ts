import type { IncomingMessage, ServerResponse } from 'node:http';

export interface RouteContext {
  req: IncomingMessage;
  res: ServerResponse;
  query: URLSearchParams;
  /** The rule in the path: its name, or its position. */
  rule: string | number;
  /** The id of the connection in the path. */
  connection: string | undefined;
}

export type Route = (context: RouteContext) => unknown;
