import { once } from 'node:events';
import { chaosHooks } from '@mishap/got';
import { destroyAgents, newAgents, openNodeUpload } from './node-parts.ts';

export function gotClient(name, got, { stream = false } = {}) {
  return {
    name,
    buffers: !stream,
    open(chaos, options) {
      const agent = newAgents();
      const client = got.extend({
        agent,
        retry: { limit: 0 },
        ...(chaos && { hooks: chaosHooks(chaos, options) }),
      });
      return {
        openUpload: openNodeUpload,
        async send({ url, timeout, lenient, ...rest }) {
          const settings = { ...rest, timeout: { request: timeout }, throwHttpErrors: !lenient };
          const body = stream && client.stream(url, settings);
          if (body && rest.method && !['GET', 'HEAD'].includes(rest.method) && !rest.body)
            body.end();
          const [reply] = body ? await once(body, 'response') : [await client(url, settings)];
          const { statusCode, statusMessage, headers } = reply;
          return {
            status: statusCode,
            statusText: statusMessage,
            headers,
            body: body || [reply.rawBody],
          };
        },
        close: () => destroyAgents(agent),
      };
    },
  };
}
