// What fetch itself does with a reply or with its arguments, whoever made the reply.
import { corrupt, latency, respond, rule, scenario } from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { describeError, withoutAddress } from './observe.ts';

const hex = (bytes) => [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('');
const bytesOf = (text) =>
  Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));

// "abc", in each coding, and its hashes.
const ABC = '616263';
const GZIP = '1f8b08000000000000034b4c4a0600c241243503000000';
const SHA256 = 'sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=';
const WRONG = `sha384-${'A'.repeat(64)}`;

const abc = { body: ABC };
const coded = (coding, body) => ({ headers: { 'content-encoding': coding }, body });
const to = (location, status = 302) => ({ status, headers: { location } });
const streamed = () => ({ method: 'POST', body: new Blob(['a']).stream(), duplex: 'half' });

/** A name, the reply, the caller's init, and the runtimes that it is compared in, if not all. */
export const RULES = [
  ['a right integrity', abc, { integrity: SHA256 }],
  ['a wrong integrity', abc, { integrity: WRONG }],
  ['a right integrity beside a stronger wrong one', abc, { integrity: `${SHA256} ${WRONG}` }],
  ['an integrity of an unknown kind', abc, { integrity: 'md5-AAAA' }],
  ['an integrity and no body', { status: 204 }, { integrity: SHA256 }],
  ['an integrity of the decoded body', coded('gzip', GZIP), { integrity: SHA256 }],
  ['407', { status: 407 }],
  ['421', { status: 421 }],
  ['401', { status: 401 }],
  ['gzip', coded('gzip', GZIP)],
  ['x-gzip', coded('x-gzip', GZIP), {}, ['node', 'browser']],
  ['gzip with no checksum', coded('gzip', GZIP.slice(0, -16)), {}, ['node']],
  ['deflate with no header', coded('deflate', '4b4c4a0600'), {}, ['node']],
  ['brotli', coded('br', '0b018061626303'), {}, ['node']],
  ['zstd', coded('zstd', '28b52ffd2003190000616263'), {}, ['node']],
  ['an unknown coding', coded('rot13', ABC)],
  ['a redirect to no URL', to('http://[')],
  ['a redirect to another scheme', to('ftp://127.0.0.1/'), {}, ['node', 'browser']],
  ['a redirect with credentials', to('http://a:b@127.0.0.1:8/'), {}, ['node']],
  ['a redirect in UTF-8', to('/ok/caf\xc3\xa9'), {}, ['node']],
  ['a redirect of a streamed upload', to('/ok', 307), streamed, ['node']],
  ['a GET with a body', abc, { body: 'a' }, ['node', 'browser', 'deno']],
  ['a forbidden method', abc, { method: 'TRACE' }, ['node', 'browser', 'deno']],
  ['a malformed header', abc, { headers: { 'a b': 'c' } }],
  [
    'a stream with no duplex',
    abc,
    () => ({ ...streamed(), duplex: undefined }),
    ['node', 'browser'],
  ],
  ['no-cors to another origin', abc, { mode: 'no-cors', elsewhere: true }, ['browser']],
  ['same-origin to another origin', abc, { mode: 'same-origin', elsewhere: true }, ['browser']],
  [
    'same-origin, and a redirect within it',
    to('/ok'),
    { mode: 'same-origin' },
    ['node', 'browser'],
  ],
  ...['same-origin', 'no-cors', 'cors'].map((mode) => [
    `${mode}, and a redirect to another origin`,
    to('ELSEWHERE/ok'),
    { mode },
    // Before Node 24, the real fetch never settles on that one.
    [mode === 'no-cors' ? 'node 24' : 'node', 'browser'],
  ]),
].map(([name, reply, init = {}, runtimes], index) => ({ name, reply, init, runtimes, index }));

export const rulesFor = (...names) =>
  RULES.filter(({ runtimes }) => runtimes?.some((name) => names.includes(name)) ?? true);

async function outcome(send, url, init) {
  let phase = 'request';
  try {
    const reply = await send(url, init);
    phase = 'body';
    const { status, type, redirected } = reply;
    const body = hex(new Uint8Array(await reply.arrayBuffer()));
    return { status, type, redirected, body, url: reply.url.replace(url, 'URL') };
  } catch (error) {
    // Chromium begins its messages with the method that was called.
    const { message, ...rest } = describeError(error);
    return { phase, ...rest, message: message.replace(/^Failed to \w+ '\w+'( on '\w+')?/, '') };
  }
}

/** Gets a reply from the real server, and then the same one from an effect. */
export async function compareRule({ reply, init }, urls) {
  const { status = 200, body = '' } = reply;
  const headers = { ...reply.headers };
  if (headers.location) headers.location = headers.location.replace('ELSEWHERE', urls.elsewhere);
  const effect = respond({ status, headers, body: body ? bytesOf(body) : undefined });
  const chaos = scenario([rule('/say/**', effect)]);
  const base = init.elsewhere ? urls.elsewhere : urls.http;
  const url = `${base}/say/?${new URLSearchParams({ status, headers: JSON.stringify(headers), body })}`;
  const run = async (send) =>
    withoutAddress(await outcome(send, url, typeof init === 'function' ? init() : init), url);
  return { real: await run(fetch), injected: await run(chaosFetch(chaos)) };
}

/** Whether a body that `corrupt` has changed fails its integrity, and one that was only late passes. */
export async function checkCorrupted(urls) {
  const url = `${urls.http}/say/?status=200&body=${ABC}`;
  const under = (effect) => chaosFetch(scenario([rule('/say/**', effect)]));
  return Promise.all(
    [corrupt({ rate: 1 }), latency(1)].map((effect) =>
      under(effect)(url, { integrity: SHA256 }).then(
        (reply) => reply.text(),
        (error) => error.name,
      ),
    ),
  );
}
