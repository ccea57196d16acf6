import type { Scenario } from '@mishap/core';
import { hide } from './patch.ts';

const JUDGES = Symbol.for('mishap.judgesUndici');

/** Says that an adapter above undici has the scenario, so that the patch of node:http2 beneath it judges nothing twice. */
export const judgeUndici = (chaos: Scenario): void => hide(chaos, JUDGES, true);

export const judgesUndici = (chaos: Scenario): boolean => JUDGES in chaos;
