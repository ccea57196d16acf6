import { rule, scenario, status, withProbability } from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import { timed } from './timing.js';

const reply = Promise.resolve(new Response());
const stub = () => reply;

// Under the prefix that the rules share, and matched by none of them.
const makeUrl = (n) => `https://api.example.com/api/orders${n % 1000}/items/${n}?page=${n % 7}`;

export const services = (count) =>
  Array.from({ length: count }, (_, i) => rule(`GET /api/svc${i}/**`, status(503)));

/** The commonest rule in staging comes last: it matches everything, and next to never fires. */
export const unfiredRules = () => [
  ...services(9),
  rule('GET /api/**', withProbability(0, status(503))),
];

export const parseOnly = () => timed(makeUrl, (url) => stub(new URL(url)));

export const mishap = ({ rules }) =>
  timed(makeUrl, chaosFetch(scenario(services(rules)), { fetch: stub }));

export const unfired = () => timed(makeUrl, chaosFetch(scenario(unfiredRules()), { fetch: stub }));
