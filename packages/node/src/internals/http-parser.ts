import { createServer } from 'node:http';
import { PassThrough } from 'node:stream';
import { patchMethod } from '@mishap/adapter';

export interface Head {
  version: string;
  status: number;
  reason: string;
  raw: string[];
  keepAlive: boolean;
  /** What follows it is no longer HTTP. */
  tunnel: boolean;
}

export interface ParserEvents {
  begin(): void;
  head(head: Head): void;
  body(bytes: Buffer): void;
  complete(trailers: string[]): void;
}

/** The settings of a request that bear on how its reply is read. */
export interface ParserSettings {
  method?: string;
  maxHeaderSize?: number | undefined;
  insecureHTTPParser?: boolean | undefined;
  httpValidation?: string | undefined;
}

export interface Parser {
  /** Gives how many bytes were HTTP. */
  execute(bytes: Buffer): number | Error;
  /** Tells it that the connection has ended. */
  finish(): unknown;
  /** Until then Node keeps it, with all that its events reach. Never call it from one of them. */
  close(): void;
}

type NativeParser = Parser & Record<number, unknown> & { initialize(...args: unknown[]): void };
type ParserClass = (new () => NativeParser) & Record<string, number>;

let known: ParserClass | undefined;

/** Node's llhttp, which it does not export, but puts on every connection that a server gets. */
export function parserClass(): ParserClass | undefined {
  if (known) return known;
  const connection = new PassThrough();
  createServer().emit('connection', connection);
  known = Reflect.get(connection, 'parser')?.constructor;
  connection.destroy();
  return known;
}

/** What `head` returns to the parser. */
const [WITH_BODY, NO_BODY, TUNNEL] = [0, 1, 2];

/** A parser of replies that accepts and refuses just what the client's own does. */
export function replyParser(settings: ParserSettings, events: ParserEvents): Parser {
  const Kind = parserClass() as ParserClass;
  const parser = new Kind();
  const on = (event: string, listener: unknown) => {
    parser[Kind[`kOn${event}`] as number] = listener;
  };
  /** Long lists of headers, and all trailers, come in instalments. */
  let fields: string[] = [];
  const take = () => fields.splice(0);

  on('MessageBegin', events.begin);
  on('Headers', (more: string[]) => {
    fields = fields.concat(more);
  });
  on('HeadersComplete', (major: number, minor: number, raw = take(), ...rest: unknown[]) => {
    const [, , status, reason, upgrade, keepAlive] = rest as [
      0,
      0,
      number,
      string,
      boolean,
      boolean,
    ];
    const tunnel = upgrade || settings.method === 'CONNECT';
    events.head({ version: `${major}.${minor}`, status, reason, raw, keepAlive, tunnel });
    if (tunnel) return TUNNEL;
    return settings.method === 'HEAD' || status < 200 || status === 304 ? NO_BODY : WITH_BODY;
  });
  on('Body', events.body);
  on('MessageComplete', () => events.complete(take()));
  parser.initialize(Kind.RESPONSE, {}, settings.maxHeaderSize ?? 0, leniency(Kind, settings));
  return parser;
}

/**
 * If `error` is from such a parser, has the client's own give it too, so that Node reports it in its own
 * way. Gives the bytes at which that happens.
 */
export function refuseAgain(
  socket: object,
  error: unknown,
  ended: AbortSignal,
): Buffer | undefined {
  const { rawPacket } = Object(error);
  const parser: Parser | undefined = Object(socket).parser;
  if (!parser || !Buffer.isBuffer(rawPacket)) return undefined;
  // Node uses its parsers again.
  const undo = patchMethod(parser, 'execute', (execute) => (bytes) => {
    if (Object(socket).parser !== parser || !rawPacket.equals(bytes))
      return execute.call(parser, bytes);
    undo();
    return error as Error;
  });
  ended.addEventListener('abort', undo);
  return rawPacket;
}

function leniency(
  Kind: ParserClass,
  { httpValidation, insecureHTTPParser }: ParserSettings,
): number {
  if (httpValidation === 'relaxed') return Kind.kLenientHeaderValueRelaxed ?? 0;
  const flags = `${process.execArgv} ${process.env.NODE_OPTIONS}`;
  const insecure = httpValidation
    ? httpValidation === 'insecure'
    : (insecureHTTPParser ?? flags.includes('--insecure-http-parser'));
  return insecure ? (Kind.kLenientAll ?? 0) : 0;
}
