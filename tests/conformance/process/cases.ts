import { latency, rule, scenario } from '@mishap/core';
import { FAILURES } from '../portable/failures.ts';

export const SLOW = { name: 'a slow server', real: 'slow', effect: latency(200) };
const CASES = [...FAILURES, SLOW];

const pathOf = (each) => `/${each.sound ?? 'ok'}/injected-${CASES.indexOf(each)}`;

/** One scenario that injects every case, each at a path of its own. */
export const injectingAll = () =>
  scenario(
    CASES.map((each) => rule(pathOf(each), each.effect)),
    { seed: 1 },
  );

/** Where a case really happens, or where it is injected. */
export function urlOf(each, { urls, injecting }, scheme) {
  if (injecting) return urls[scheme] + pathOf(each);
  if (typeof each.real === 'string') return `${urls[scheme]}/${each.real}`;
  // With a port, like the sound one.
  return each.real(urls, scheme).replace('.invalid/', '.invalid:4321/');
}

export const named = (name) => CASES.find((each) => each.name === name);

export const casesFor = (scheme) =>
  CASES.filter(({ name }) => scheme === 'https' || name !== 'self-signed certificate');
