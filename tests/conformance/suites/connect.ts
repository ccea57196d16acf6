import { always, rule, scenario } from '@mishap/core';

/** Opens a client on a scenario of one rule, or on none. Use it with `await using`. */
export async function connect(client, effects, { match = always(), ...options } = {}) {
  const chaos = effects && scenario([rule(match, ...effects)], { seed: 7 });
  const connection = await client.open(chaos, options);

  /** The whole reply, whatever its status. */
  async function read(url, request) {
    const reply = await connection.send({ url, lenient: true, ...request });
    const chunks = [];
    for await (const chunk of reply.body) chunks.push(chunk);
    const bytes = Buffer.concat(chunks);
    return { ...reply, chunks, bytes, text: bytes.toString() };
  }

  async function statuses(url, count, request) {
    const found = [];
    for (let i = 0; i < count; i++) found.push((await read(url, request)).status);
    return found;
  }

  return {
    ...connection,
    chaos,
    read,
    statuses,
    [Symbol.asyncDispose]: async () => connection.close?.(),
  };
}
