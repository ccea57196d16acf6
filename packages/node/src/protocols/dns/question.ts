import type { Labels, Scenario } from '@mishap/core';
import { faultKind } from '@mishap/core';
import { verdictOn } from '@mishap/core/internal';
import { loopOf, watchRules } from '../../links/healing.ts';
import { nextTurn, soon } from '../../wire/next-turn.ts';
import type { Answer } from '../answer.ts';
import { DnsOutgoing } from './dns-outgoing.ts';
import type { Rcode } from './rules.ts';

/** How a question can go wrong: with a response code, with no answer, or with no server there. */
export type LookupFailure = Rcode | 'silence' | 'unreachable';

/** A question of the app's, whichever function it was put to. */
export interface Question {
  name: string;
  type: string;
  /** How many milliseconds the resolver waits for an answer. */
  patience: number;
  /** Asks for real. `then` gets the code of the error, and what hands the result to the app. */
  ask(then: (code: string | undefined, finish: () => void) => void): void;
  fail(failure: LookupFailure | Error): void;
}

class QuestionOutgoing extends DnsOutgoing {
  /** Ends the question as the latest reply says. */
  finish: (() => void) | undefined;
  private readonly question: Question;

  constructor(question: Question, labels: Labels | undefined) {
    super(question.type, question.name, labels);
    this.question = question;
  }

  body(): undefined {
    return undefined;
  }

  send(): Promise<Response> {
    return new Promise((resolve) =>
      this.question.ask((code, finish) => {
        this.errorCode = code;
        this.finish = finish;
        resolve(new Response(null));
      }),
    );
  }

  answer({ code }: Answer): Promise<Response> | Response {
    // A resolver follows a truncated answer with the same question over TCP, and the app sees no more.
    if (!code) return Promise.resolve().then(() => this.send());
    this.errorCode = code === 'NOERROR' ? undefined : code;
    this.finish = () => this.question.fail(code as Rcode);
    return new Response(null);
  }
}

export interface Patch {
  chaos: Scenario;
  labels: Labels | undefined;
  isUndone: boolean;
}

/** Puts a question to the scenario. If effects take it over, gives what makes them let go of it. */
export function judgeQuestion(patch: Patch, question: Question): (() => void) | undefined {
  const outgoing = new QuestionOutgoing(question, patch.labels);
  const verdict = verdictOn(patch.chaos, outgoing);
  if (!verdict?.reply) {
    question.ask((code, finish) => {
      outgoing.errorCode = code;
      verdict?.answered(0);
      finish();
    });
    return undefined;
  }

  const loop = loopOf(verdict);
  const stopHealing = watchRules(() => (patch.isUndone || !loop?.inForce) && loop?.release());
  let isOver = false;
  function end(finish?: () => void): void {
    clearTimeout(timer);
    stopHealing();
    // In a turn of its own, so that what the app's callback throws is an uncaught exception.
    if (!isOver && finish) nextTurn().then(() => soon(finish));
    isOver = true;
  }
  const timer = setTimeout(() => {
    end(() => question.fail('silence'));
    outgoing.controller.abort();
  }, question.patience);
  verdict.reply.then(
    () => end(outgoing.finish ?? (() => question.ask((_, finish) => finish()))),
    (error) => end(() => question.fail(failureOf(error))),
  );
  return () => {
    end();
    outgoing.controller.abort();
  };
}

function failureOf(error: Error): LookupFailure | Error {
  const kind = faultKind(error);
  if (!kind) return error;
  return kind === 'dns' ? 'NXDOMAIN' : kind === 'connect-timeout' ? 'silence' : 'unreachable';
}
