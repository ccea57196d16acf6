// What only V8's inspector knows of a function. No port is opened.
import type { Runtime, Session } from 'node:inspector';
import { fileURLToPath } from 'node:url';

const SLOT = 'mishap.inspected';
// Unlike the global object, a built-in module is the same in a test runner's context.
const SLOT_CODE = `process.getBuiltinModule('node:inspector')[Symbol.for('${SLOT}')]`;

/** A session within the process answers before `post` returns. */
export function ask<T>(session: Session, method: string, params: object = {}): T {
  let answer: unknown;
  session.post(method, params, (_, result) => {
    answer = result;
  });
  return answer as T;
}

type Reader<T> = (value: Runtime.RemoteObject, session: Session, slot: { found?: object }) => T;

/** Reads one of a function's internal properties. Nothing if it has none, or there is no inspector. */
function inside<T>(fn: object, name: string, read: Reader<T>): T | undefined {
  const { features, versions } = process;
  // The permission model bars it.
  if (!features.inspector || versions.bun || versions.deno || process.permission) return undefined;
  const inspector = process.getBuiltinModule?.('node:inspector');
  if (!inspector) return undefined;
  const slot = { fn };
  Reflect.set(inspector, Symbol.for(SLOT), slot);
  const session = new inspector.Session();
  session.connect();
  try {
    const { objectId } = ask<Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', {
      expression: `${SLOT_CODE}.fn`,
    }).result;
    const { internalProperties } = ask<Runtime.GetPropertiesReturnType>(
      session,
      'Runtime.getProperties',
      { objectId, ownProperties: true },
    );
    const value = internalProperties?.find((one) => one.name === name)?.value;
    return value && read(value, session, slot as object);
  } finally {
    session.disconnect();
    Reflect.deleteProperty(inspector, Symbol.for(SLOT));
  }
}

/** The object or the function that a bound function is made of. */
export function boundPart(
  bound: { name: string },
  part: 'BoundThis' | 'TargetFunction',
): object | undefined {
  if (!`${bound.name}`.startsWith('bound ')) return undefined;
  return inside(bound, `[[${part}]]`, ({ objectId }, session, slot) => {
    ask(session, 'Runtime.callFunctionOn', {
      objectId,
      functionDeclaration: `function () { ${SLOT_CODE}.found = this; }`,
    });
    return slot.found;
  });
}

const files = new Map<string, string>();

/** The file in which a function is written. */
export const fileOfFunction = (fn: object): string | undefined =>
  inside(fn, '[[FunctionLocation]]', ({ value: { scriptId } }, session) => {
    if (!files.has(scriptId)) {
      session.on('Debugger.scriptParsed', ({ params }) =>
        files.set(
          params.scriptId,
          params.url.startsWith('file:///') ? fileURLToPath(params.url) : params.url,
        ),
      );
      // As it is enabled, it tells of every script so far.
      ask(session, 'Debugger.enable');
    }
    return files.get(scriptId);
  });
