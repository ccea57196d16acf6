import { createRequire } from 'node:module';
import { types } from 'node:util';
import { wrapAdapter } from '@mishap/axios/internal';
import type { Call, Scenario } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import { chaosFetch } from '@mishap/fetch';
import { boundPart, fileOfFunction } from '@mishap/node/internal';
import type { Log } from '../../command/log.ts';
import { framesOf } from '../../engine/stack.ts';
import type { Callee } from '../edits/seam.ts';
import { AXIOS, MOCKS } from '../libraries.ts';
import type { Tests } from '../runners/tests.ts';
import { asResponse, headOf, requestIn } from './stubs.ts';

/** A call of a mock, while the scenario judges it. */
export interface MockCall {
  /** Set if a fault will act on its reply. */
  isStruck?: boolean;
  /** Set if the mock is only a spy, and has passed the call on. */
  isPassedOn?: boolean;
}

const keyOf = (method = 'GET', url = '') =>
  `${method.toUpperCase()} ${URL.canParse(url) ? new URL(url).href : url}`;

/** Puts the calls of mocks to the scenario. One that gets no fault reaches its mock as it was made, and at once. */
export class Mocks {
  /** The call that the scenario is being asked about right now. */
  current: MockCall | undefined;
  private readonly chaos: Scenario;
  private readonly tests: Tests;
  private readonly log: Log;
  /** The calls that mocks are answering. A spy passes its call on to the network, where it is not judged again. */
  private readonly underWay = new Map<MockCall, string>();
  private readonly known = new WeakMap<Callee, boolean>();
  private isInside = false;
  private isTold = false;

  constructor(chaos: Scenario, tests: Tests, log: Log) {
    this.chaos = chaos;
    this.tests = tests;
    this.log = log;
  }

  /** Whether a real call has been judged above a mock already. It says so once for each. */
  wasJudged({ method, url }: Call): boolean {
    const key = this.underWay.size > 0 && keyOf(method, url);
    const [call] = [...this.underWay].find(([, one]) => one === key) ?? [];
    if (call) call.isPassedOn = this.underWay.delete(call);
    return Boolean(call);
  }

  readonly call = (callee: Callee, self: unknown, args: unknown[]): unknown => {
    const ask = () => Reflect.apply(callee, self, args);
    if (this.isInside) return ask();
    const isGlobal = callee === this.tests.realm().fetch;
    const request = requestIn(args, isGlobal || isSpy(callee));
    const isAdapter = args.length === 1 && 'transformResponse' in Object(args[0]);
    if (!(request || isAdapter) || !this.isMock(callee)) return ask();
    if (!this.isTold) this.log.add({ type: 'edited', edit: 'mocks' });
    this.isTold = true;
    return isAdapter
      ? this.callAdapter(callee, args[0] as never)
      : this.callFetch(ask, request as [string, RequestInit]);
  };

  private isMock(callee: Callee): boolean {
    const known = this.known.get(callee);
    if (known !== undefined) return known;
    const target = boundPart(callee, 'TargetFunction') as Callee | undefined;
    const isMock = isSpy(callee) || (target ? this.isMock(target) : this.isWrittenAsMock(callee));
    this.known.set(callee, isMock);
    return isMock;
  }

  /** Whatever stands in the place of the global fetch counts, wherever it is written. */
  private isWrittenAsMock(callee: Callee): boolean {
    const file = fileOfFunction(callee) ?? 'node:';
    if (callee === this.tests.realm().fetch) return !file.startsWith('node:');
    return MOCKS.test(file) || this.tests.owns(file);
  }

  private judging<T>(call: MockCall, judge: () => T): T {
    this.current = call;
    try {
      return judge();
    } finally {
      this.current = undefined;
    }
  }

  /** Gives what the mock does. */
  private asking(call: MockCall, key: string, ask: () => unknown): unknown {
    const done = () => this.underWay.delete(call);
    this.underWay.set(call, key);
    this.current = undefined;
    this.isInside = true;
    let result: unknown;
    try {
      result = ask();
      return result;
    } finally {
      this.isInside = false;
      if (types.isPromise(result)) result.then(done, done);
      else done();
    }
  }

  private callFetch(ask: () => unknown, [url, init]: [string, RequestInit]): unknown {
    const call: MockCall = {};
    /** What the mock did, if it was asked before the scenario returned. */
    let direct: (() => unknown) | undefined;
    let isDirect = true;
    const fetch = async () => {
      const key = keyOf(init.method, url);
      if (!isDirect) {
        const reply = await this.asking(call, key, ask);
        return call.isStruck ? asResponse(reply) : reply;
      }
      try {
        const result = this.asking(call, key, ask);
        direct = () => result;
      } catch (error) {
        direct = () => {
          throw error;
        };
      }
      return headOf(await direct());
    };
    const judged = this.judging(call, () => chaosFetch(this.chaos, { fetch })(url, init));
    isDirect = false;
    if (!direct) return judged;
    judged.catch(ignore);
    return direct();
  }

  private callAdapter(
    adapter: Callee,
    config: Parameters<ReturnType<typeof wrapAdapter>>[0],
  ): unknown {
    const caller = framesOf(new Error().stack).find(({ place }) => AXIOS.test(place));
    const axios = caller && createRequire(caller.place)('axios');
    // Before axios 1.5, an adapter cannot be wrapped.
    if (!axios?.getAdapter) return adapter(config);
    const key = keyOf(config.method, axios.getUri(config));
    const call: MockCall = {};
    const asked = (sent: unknown) => this.asking(call, key, () => adapter(sent)) as never;
    return this.judging(call, () =>
      wrapAdapter(axios, this.chaos, axios, asked, undefined)(config),
    );
  }
}

/** One of Vitest's, Jest's, sinon's or node:test's. */
function isSpy(callee: Callee): boolean {
  const { _isMockFunction, isSinonProxy, mock } = Object(callee);
  return _isMockFunction === true || isSinonProxy === true || Array.isArray(mock?.calls);
}
