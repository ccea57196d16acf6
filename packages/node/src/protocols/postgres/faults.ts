import type { Exchange, Play } from '../../links/codec.ts';
import type { Answer } from '../answer.ts';
import { failingPoint } from './failing-point.ts';
import { HEADER, message, messagesIn, sqlstateOf } from './messages.ts';
import { NAME } from './probe.ts';
import { type Statement, statement } from './statement.ts';

/** The codes with which a server ends the session. */
const FATAL = /^(08|28|3D000|25P0[34]|53300|57P0[1-5])/;
const ABORTED = '25P02';

/** Fails, and says in the server's log who asked for that. */
const FAILING = 'SELECT "a fault injected by Mishap"';
const NO_TYPES = new Uint8Array(2);

/** In a transaction that has failed already, or a session that ends, the real statement would have got the same. */
const overrules = (code: string) => code === ABORTED || FATAL.test(code);

const errorMessage = (severity: string, { code, message: text }: Answer) =>
  message('E', `S${severity}`, `V${severity}`, `C${code}`, `M${text}`, '');

/**
 * An error that only the client heard of would leave the transaction alive, and a later COMMIT would keep
 * its rows. So the server is sent something that fails, and its error is swapped.
 */
export function planFault(
  request: Statement,
  fault: Answer,
  wasSent: boolean,
): Play<Statement> | string {
  const isStartup = request.kind === 'startup';
  if (wasSent && !isStartup)
    return 'the server had already run it. To lose its reply, use afterResponse(crash())';
  if (isStartup || FATAL.test(`${fault.code}`))
    return { reply: () => errorMessage('FATAL', fault), closes: true };
  /** How many of the server's acknowledgements are for the client's own messages, which come first. */
  let own = 0;
  return {
    needs: () => request.setup.size,
    instead(start) {
      const { kind, sql, setup, executes, ending } = request;
      const { before, rollsBack } = failingPoint(sql ?? '');
      if (kind === 'simple') {
        own = before.length;
        const text = [...before, ...(rollsBack ? ['ROLLBACK'] : []), FAILING].join('\n; ');
        return { request: statement('simple', 'sync'), bytes: message('Q', text) };
      }
      // A statement that fails as it runs stays prepared, and the client may have sent its next run already.
      const prepares = executes && start.length >= setup.size;
      own = prepares ? setup.count : 0;
      const failing = extended(rollsBack, ending);
      failing.request.unanswered += own;
      const kept = start.subarray(0, prepares ? setup.size : 0);
      return { request: failing.request, bytes: Buffer.concat([kept, failing.bytes]) };
    },
    reply: (real) => Buffer.concat([...swapped(real, own, fault)]),
  };
}

function extended(rollsBack: boolean, ending: Statement['ending']): Exchange<Statement> {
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

/** The messages that the client gets for the server's reply to that. */
function* swapped(real: Buffer, own: number, fault: Answer): Generator<Buffer> {
  let acknowledged = 0;
  for (const one of messagesIn(real)) {
    const type = one.toString('latin1', 0, 1);
    if (type === 'E')
      yield overrules(`${sqlstateOf(one.subarray(HEADER))}`) ? one : errorMessage('ERROR', fault);
    else if (acknowledged < own || !'123CN'.includes(type)) yield one;
    if ('123TnC'.includes(type)) acknowledged++;
  }
}
