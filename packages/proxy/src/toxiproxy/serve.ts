import { randomInt } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { isLoopback, say, untilStopped } from '@mishap/node/command';
import { listen } from '@mishap/node/internal';
import { toxiproxyApi } from './api.ts';
import { parseJson, readProxies } from './bodies.ts';
import { Proxies } from './proxies.ts';

export interface ToxiproxyFlags {
  host: string;
  port: number;
  config?: string;
  seed?: number;
  allowHost?: string[];
}

async function populateFrom(file: string, proxies: Proxies): Promise<void> {
  const bytes = await readFile(file).catch(({ code }) => {
    throw new Error(`cannot read ${file} (${code})`);
  });
  const text = legacyHookDecode(bytes);
  try {
    const list = parseJson(Buffer.from(text));
    await proxies.populate(readProxies(list));
    if ((list as object[]).some((one) => Object(one).toxics?.length))
      say(
        `${file} lists toxics, which Toxiproxy does not read from a file either. Add them through the API`,
      );
  } catch (error) {
    const like = '[{"name": "redis", "listen": "127.0.0.1:26379", "upstream": "127.0.0.1:6379"}]';
    const { message, status } = Object(error);
    throw new Error(
      `${file}: ${message.replace('bad request body: ', '')}${status === 400 ? `. It must be JSON like ${like}` : ''}`,
    );
  }
}

export async function serveToxiproxy({
  host,
  port,
  config,
  seed,
  allowHost = [],
}: ToxiproxyFlags): Promise<void> {
  const chosen = seed ?? randomInt(2 ** 32);
  const proxies = new Proxies(chosen);
  if (config) await populateFrom(config, proxies);
  const server = createServer(toxiproxyApi(proxies, [host, ...allowHost]));
  const { authority } = await listen('toxiproxy', server, port, host);
  if (!isLoopback(host))
    say(
      `warning: this API has no token, so whoever can reach ${host} can connect through it to anywhere that this machine can`,
    );
  const stopped = untilStopped(async () => {
    server.close().closeAllConnections();
    for (const proxy of proxies.all.values()) proxy.stop();
  });
  say(`Toxiproxy's API is listening on http://${authority}, with seed ${chosen}`);
  await stopped;
}
