import { privateField } from './socket.ts';

/**
 * For an error that Node threw because nobody listened for an `error` event, the stack of the `emit`.
 * Node leaves the function that prints it on the error.
 */
export function unheardEventStack(error: unknown): string | undefined {
  const print = privateField(Object(error), 'kEnhanceStackBeforeInspector');
  if (typeof print !== 'function') return undefined;
  return `${print.call(error)}`.split(/\nEmitted 'error' event/).at(-1);
}
