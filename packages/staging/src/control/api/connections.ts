import type { Scenario } from '@mishap/core';
import { httpError, type Link, linksOf } from '@mishap/node/internal';
import { queryChoice, sendJson } from './http.ts';
import { readBody } from './read-body.ts';
import type { Route, RouteContext } from './route.ts';

const BASE64 = /^(?:[\w+/-]{4})*(?:[\w+/-]{2}(?:==)?|[\w+/-]{3}=?)?$/;

const describe = (link: Link) => ({
  id: link.id,
  protocol: link.protocol,
  client: link.site.clientAddress(),
  server: link.name,
});

async function bytesIn(context: RouteContext): Promise<Buffer> {
  const encoding = queryChoice(context.query, 'encoding', ['raw', 'base64']);
  const body = Buffer.from(await readBody(context.req));
  if (body.length === 0) throw httpError(400, 'Send the bytes to write as the body');
  if (encoding === 'raw') return body;
  const text = `${body}`.replace(/\s/g, '');
  if (!BASE64.test(text))
    throw httpError(400, 'The body is not base64. For bytes as they are, leave encoding out');
  return Buffer.from(text, 'base64');
}

/** The routes for the connections of a proxy or of `patchNet`. */
export function connectionRoutes(chaos: Scenario): Record<string, Record<string, Route>> {
  /** The one in the path, or else all. */
  function chosen({ connection }: RouteContext): Link[] {
    const links = linksOf(chaos);
    if (!links)
      throw httpError(
        409,
        'Connections are known only to a proxy for TCP or a protocol on it, or to patchNet(), in this process',
      );
    if (connection === undefined) return links;
    const link = links.find(({ id }) => `${id}` === connection);
    if (!link) throw httpError(404, `No connection ${JSON.stringify(connection)} is open`);
    return [link];
  }

  async function strike(context: RouteContext, act: (link: Link) => Promise<void>): Promise<void> {
    const links = chosen(context);
    if (!chaos.enabled) throw httpError(409, 'Faults are stopped. Enable them first');
    const connections = links.map(describe);
    await Promise.all(links.map(act));
    sendJson(context.res, 200, { connections });
  }

  const open: Record<string, Route> = {
    GET: (context) => sendJson(context.res, 200, { connections: chosen(context).map(describe) }),
    DELETE(context) {
      const how = queryChoice(context.query, 'how', ['closed', 'reset']);
      return strike(context, (link) => link.fail(how));
    },
  };
  const write: Record<string, Route> = {
    async POST(context) {
      const bytes = await bytesIn(context);
      return strike(context, (link) => link.push(bytes));
    },
  };
  return { '/api/connections': open, '/api/connections/write': write };
}
