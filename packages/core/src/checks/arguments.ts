const isCall = (value: unknown) => Boolean(Object(value).note);

/** Renders a value for an error message. */
export function show(value: unknown): string {
  if (typeof value === 'function') return `the function ${value.name}`.trim();
  if (typeof value !== 'string' && (typeof value !== 'object' || !value)) return String(value);
  try {
    const kind = value.constructor.name;
    const plain = ['String', 'Object', 'Array'].includes(kind);
    return plain ? JSON.stringify(value).slice(0, 200) : `a ${kind}`;
  } catch {
    return 'an object';
  }
}

/** Throws the error for a bad argument: `fn(): what must be allowed, but got value`. */
export function refuse(fn: string, what: string, allowed: string, value: unknown): never {
  // A factory that was listed as an effect gets the call as its first argument.
  if (isCall(value)) throw forgottenCall(fn);
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`${fn}(): ${what} must be ${allowed}, but got ${show(value)}`);
}

export function forgottenCall(fn: string): TypeError {
  return new TypeError(`A rule was given the function ${fn} and forgot to call it: write ${fn}(…)`);
}

export function checkOptions(fn: string, options: unknown, ...known: string[]): void {
  const list = known.join(', ');
  if (!options || typeof options !== 'object' || isCall(options)) {
    refuse(fn, 'the options', `an object with ${list}`, options);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) refuse(fn, 'an option', `one of ${list}`, key);
  }
}

export function checkInteger(fn: string, what: string, value: number, min: number): void {
  if (!Number.isSafeInteger(value) || value < min) {
    refuse(fn, what, `a whole number, ${min} or more`, value);
  }
}

export function checkProbability(fn: string, what: string, value: number): void {
  if (typeof value !== 'number' || !(value >= 0 && value <= 1)) {
    refuse(fn, what, 'a number from 0 to 1', value);
  }
}

export function checkChoice<T>(fn: string, what: string, value: T, choices: readonly T[]): void {
  if (!choices.includes(value)) refuse(fn, what, `one of ${choices.map(show).join(', ')}`, value);
}

export function checkFunction(fn: string, what: string, value: unknown): void {
  if (typeof value !== 'function') refuse(fn, what, 'a function', value);
}

export function checkEffects(fn: string, effects: readonly unknown[]): void {
  if (!Array.isArray(effects) || effects.length === 0) {
    refuse(fn, 'the effects', 'at least one effect, such as status(503)', effects);
  }
  for (const effect of effects) checkFunction(fn, 'an effect', effect);
}

export function checkRuntime(fn: string): void {
  if (typeof Response === 'function' && typeof TextEncoder === 'function') return;
  throw new TypeError(
    `${fn}(): the globals of fetch are missing. Under Jest's jsdom, set testEnvironment to jest-fixed-jsdom`,
  );
}
