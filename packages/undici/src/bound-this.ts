import type { Runtime, Session } from 'node:inspector';

const SLOT = 'mishap.bound';

/** A session within the process answers before `post` returns. */
function ask<T>(session: Session, method: string, params: object): T {
  let answer: unknown;
  session.post(method, params, (_, result) => {
    answer = result;
  });
  return answer as T;
}

/**
 * The object to which a function is bound. undici gives an interceptor nothing of its dispatcher but the
 * bound `dispatch`, and only V8's inspector looks into that. No port is opened, and no debugger enabled.
 */
export function boundThis(bound: (...args: never[]) => unknown): object | undefined {
  const { features, versions } = process;
  if (!bound.name.startsWith('bound ') || !features.inspector || versions.bun || versions.deno)
    return undefined;
  const inspector = process.getBuiltinModule?.('node:inspector');
  // The permission model bars it.
  if (!inspector || process.permission) return undefined;

  // Unlike the global object, a built-in module is the same in a test runner's context.
  const slot = { bound, found: undefined };
  Reflect.set(inspector, Symbol.for(SLOT), slot);
  const slotCode = `process.getBuiltinModule('node:inspector')[Symbol.for('${SLOT}')]`;
  const session = new inspector.Session();
  session.connect();
  try {
    const { objectId } = ask<Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', {
      expression: `${slotCode}.bound`,
    }).result;
    const inner = ask<Runtime.GetPropertiesReturnType>(session, 'Runtime.getProperties', {
      objectId,
      ownProperties: true,
    }).internalProperties?.find(({ name }) => name === '[[BoundThis]]');
    ask(session, 'Runtime.callFunctionOn', {
      objectId: inner?.value?.objectId,
      functionDeclaration: `function () { ${slotCode}.found = this; }`,
    });
    return slot.found;
  } finally {
    session.disconnect();
    Reflect.deleteProperty(inspector, Symbol.for(SLOT));
  }
}
