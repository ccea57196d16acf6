// An app that knows nothing of Mishap. It prints the status that each client gets.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { createRequire } from 'node:module';
import axios from 'axios';
import got from 'got';
import * as undici from 'undici';

const [url] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const lenient = { validateStatus: null, proxy: false };
const child = `fetch('${url}').then((reply) => console.log(reply.status))`;

const replies = [
  await fetch(url),
  await undici.request(url),
  await undici.fetch(url, { dispatcher: new undici.Agent() }),
  await require('undici6').request(url),
  await require('undici7').request(url, { dispatcher: new (require('undici7').Agent)() }),
  (await once(get(url), 'response'))[0].resume(),
  await axios.get(url, lenient),
  await axios.get(url, { ...lenient, adapter: 'fetch' }),
  await require('axios').get(url, lenient),
  await got(url, { throwHttpErrors: false, retry: { limit: 0 } }),
  { status: Number(execFileSync(process.execPath, ['-e', child])) },
];
console.log(JSON.stringify(replies.map((reply) => reply.status ?? reply.statusCode)));
