import type { Fault } from '../answer.ts';
import { PEEK, type Plan } from '../link/codec.ts';
import { HEADER, message, messagesIn, sqlstateOf } from './messages.ts';
import { endsTransaction } from './sql.ts';
import { type Statement, statement } from './statement.ts';

/** The codes with which a server ends the session. */
const FATAL = /^(08|28|3D000|25P0[34]|53300|57P0[1-5])/;
const ABORTED = '25P02';

const COLUMN = 'a fault injected by Mishap';
/** Fails, and says in the server's log who asked for that. */
const FAILING = `SELECT "${COLUMN}"`;
/** A name of its own leaves the client's unnamed statement and portal alone. */
const NAME = 'mishap';
const NO_TYPES = Buffer.alloc(2);

const NO_SUCH_COLUMN = '42703';
/** An error's first field. */
const SEVERITY = 83;

/** The start of the body of the message at `at`, once that has come. */
function peek(bytes: Buffer, at: number): Buffer | undefined {
  const size = at + HEADER <= bytes.length ? Math.min(1 + bytes.readUInt32BE(at + 1), PEEK) : PEEK;
  return at + size > bytes.length ? undefined : bytes.subarray(at + HEADER, at + size);
}

/** Whether the error at `at` may be the one for that statement, or nothing if too little of it has come. */
export function isOwnFailure(bytes: Buffer, at: number): boolean | undefined {
  const body = peek(bytes, at);
  if (!body) return undefined;
  const code = `${sqlstateOf(body)}`;
  return code === NO_SUCH_COLUMN || overrules(code);
}

/** The same for bytes that may be a part of a row. */
export function namesOwnFailure(bytes: Buffer, at: number): boolean | undefined {
  // What has come is checked first, or a row would be held back for bytes that may not follow.
  if (bytes[at + 1] || bytes[at + 2] || (bytes[at + HEADER] ?? SEVERITY) !== SEVERITY) return false;
  return peek(bytes, at)?.includes(COLUMN);
}

/** In a transaction that has failed already, or a session that ends, the real statement would have got the same. */
const overrules = (code: string) => code === ABORTED || FATAL.test(code);

const errorMessage = (severity: string, { code, message: text }: Fault) =>
  message('E', `S${severity}`, `V${severity}`, `C${code}`, `M${text}`, '');

/**
 * An error that only the client heard of would leave the transaction alive, and a later COMMIT would keep
 * its rows. So the server is sent something that fails, and its error is swapped.
 */
export function planFault(
  request: Statement,
  fault: Fault,
  wasSent: boolean,
): Plan<Statement> | string {
  const isStartup = request.kind === 'startup';
  if (wasSent && !isStartup)
    return 'the server had already run it. To lose its reply, use afterResponse(crash())';
  if (isStartup || FATAL.test(`${fault.code}`))
    return { reply: () => errorMessage('FATAL', fault), closes: true };
  const rollsBack = endsTransaction(request.path);
  return {
    instead() {
      const failing =
        request.kind === 'simple' ? simple(rollsBack) : extended(rollsBack, request.ending);
      failing.request.failsAtOnce = !rollsBack;
      return failing;
    },
    reply: (real) => Buffer.concat([...messagesIn(real)].flatMap((one) => swapped(one, fault))),
  };
}

function simple(rollsBack: boolean) {
  const sql = rollsBack ? `ROLLBACK; ${FAILING}` : FAILING;
  return { request: statement('simple', 'sync'), bytes: message('Q', sql) };
}

function extended(rollsBack: boolean, ending: Statement['ending']) {
  const rollback = [
    message('P', NAME, 'ROLLBACK', NO_TYPES),
    message('B', NAME, NAME, Buffer.alloc(6)),
    message('E', NAME, Buffer.alloc(4)),
    message('C', `S${NAME}`),
  ];
  const messages = [...(rollsBack ? rollback : []), message('P', NAME, FAILING, NO_TYPES)];
  const request = statement('extended', ending === 'sync' ? ending : 'flush');
  request.unanswered = messages.length;
  return { request, bytes: Buffer.concat([...messages, message(ending === 'sync' ? 'S' : 'H')]) };
}

/** What the client gets for one message of the server's reply to that. */
function swapped(one: Buffer, fault: Fault): Buffer[] {
  const type = one.toString('latin1', 0, 1);
  if (type !== 'E') return '123CN'.includes(type) ? [] : [one];
  const code = `${sqlstateOf(one.subarray(HEADER))}`;
  return [overrules(code) ? one : errorMessage('ERROR', fault)];
}
