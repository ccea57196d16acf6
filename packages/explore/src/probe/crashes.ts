import { shareableError } from '@mishap/adapter';
import { unheardEventStack } from '@mishap/node/internal';
import type { Problem } from '../command/events.ts';
import { framesOf } from '../engine/stack.ts';
import type { Tracer } from '../engine/tracer.ts';
import { isAssertion, placesOfError } from './errors.ts';
import { allPlaces, framesBelow, isOutside, isOwn, madeBy, placesOf } from './places.ts';

/** A program that throws in a loop must not fill the memory. */
const MAX_THROWS = 1000;

/** Tells a crash from an error that the user's code chose to throw, or could have caught. */
export class Crashes {
  /** Whether an assertion has failed, even if a library has swallowed its error. */
  hasFailedAssertion = false;
  private readonly tracer: Tracer;
  /** Where each error was thrown, by its stack. */
  private readonly throws = new Map<string, string[]>();

  constructor(tracer: Tracer) {
    this.tracer = tracer;
  }

  /** An error's stack says where it was made. Only a debugger sees that `if (error) throw error` threw it. */
  watchThrows(): void {
    if (!process.features.inspector) return;
    const session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
    session.on('Debugger.paused', ({ params }) => {
      const { description, value } = Object(params.data);
      if (params.reason === 'exception' || params.reason === 'promiseRejection')
        this.onThrow(`${description ?? value}`);
    });
    session.post('Debugger.enable');
    session.post('Debugger.setPauseOnExceptions', { state: 'all' });
  }

  /** The handler of a pause runs on top of the stack that throws. */
  private onThrow(key: string): void {
    this.hasFailedAssertion ||= /^\w*(AssertionError|Error: \S{0,5}expect\()/.test(key);
    const [thrower] = framesBelow(/^node:(events|inspector|domain)/, this.tracer.capture()).filter(
      ({ place }) => place,
    );
    if (this.throws.size >= MAX_THROWS)
      this.throws.delete(this.throws.keys().next().value as string);
    this.throws.set(key, [...(this.throws.get(key) ?? []), thrower?.place ?? ''].slice(0, 10));
  }

  ofException(error: unknown): Problem | undefined {
    const emit = unheardEventStack(error);
    if (emit !== undefined) {
      const message = "An 'error' event had no listener, which ends the process.";
      // A stream emits its error in a later tick, which leads back to where the stream was made.
      return crash(
        message,
        error,
        placesOf(framesOf(emit))[0] ?? allPlaces(this.tracer.capture())[0],
      );
    }
    const throwers = this.throwersOf(error);
    if (throwers.length === 0 || this.isUsers(error)) return undefined;
    const message = 'An exception was thrown where the caller cannot catch it.';
    return crash(message, error, throwers.findLast(isOutside) ?? placesOfError(error)[0]);
  }

  ofRejection(error: unknown, promise: object): Problem | undefined {
    const frames = madeBy(this.tracer.of(promise));
    const [maker, caller = ''] = placesOf(frames);
    // The promise of an async function goes to whoever called it.
    const isHandedOver = frames[0]?.place === maker && frames[1]?.place === caller && isOwn(caller);
    if (!maker || isOwn(maker) || isHandedOver || this.isUsers(error)) return undefined;
    return crash(
      'A promise inside a library was rejected, and nothing could handle it.',
      error,
      maker,
    );
  }

  private isUsers(error: unknown): boolean {
    return isAssertion(error) || this.throwersOf(error).some(isOwn);
  }

  private throwersOf(error: unknown): string[] {
    const { stack, message } = Object(error);
    const exact = this.throws.get(`${stack ?? String(error)}`);
    // The debugger words a stack anew if the message has changed since, and has no stack for an object.
    const alike = ([key]: [string, unknown]) => key.includes(message ?? 'Object');
    return exact ?? [...this.throws].findLast(alike)?.[1] ?? [];
  }
}

function crash(message: string, error: unknown, place: string | undefined): Problem {
  return { verdict: 'crashed', message, place, error: shareableError(error) };
}
