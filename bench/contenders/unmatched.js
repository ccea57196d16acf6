import { rule, scenario, status } from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import { timed } from './timing.js';

const reply = Promise.resolve(new Response());
const stub = () => reply;

// Under the prefix that the rules share, and matched by none of them.
const makeUrl = (n) => `https://api.example.com/api/orders${n % 1000}/items/${n}?page=${n % 7}`;

export const services = (count) =>
  Array.from({ length: count }, (_, i) => rule(`GET /api/svc${i}/**`, status(503)));

export const parseOnly = () => timed(makeUrl, (url) => stub(new URL(url)));

export const mishap = ({ rules }) =>
  timed(makeUrl, chaosFetch(scenario(services(rules)), { fetch: stub }));
