import http from 'node:http';
import https from 'node:https';
import { chaosAgent, patchHttp } from '@mishap/node';
import { destroyAgents, newAgents, openNodeUpload } from './node-parts.ts';

function send(agents, { url, body, lenient: _, ...options }) {
  const secure = url.startsWith('https');
  return new Promise((resolve, reject) => {
    const request = (secure ? https : http).request(url, {
      ...options,
      agent: agents[secure ? 'https' : 'http'],
    });
    const facts = { requestErrors: [] };
    request.on('timeout', () => request.destroy(new Error('the timeout event')));
    request.on('error', (error) => {
      facts.requestErrors.push(error.message);
      reject(error);
    });
    request.on('response', (res) =>
      resolve({
        status: res.statusCode,
        statusText: res.statusMessage,
        headers: res.headers,
        facts,
        body: res,
      }),
    );
    if (body?.pipe) body.pipe(request);
    else request.end(body);
  });
}

function client(name, attach, more) {
  return {
    name,
    raw: true,
    ...more,
    open(chaos, options) {
      const own = newAgents();
      const { agents = own, undo } = chaos ? attach(chaos, own, options) : {};
      return {
        openUpload: openNodeUpload,
        send: (request) => send(agents, request),
        close() {
          undo?.();
          destroyAgents(agents);
        },
      };
    },
  };
}

export const agentClient = client('node:http', (chaos, own, options) => ({
  agents: {
    http: chaosAgent(chaos, own.http, options),
    https: chaosAgent(chaos, own.https, options),
  },
}));

export const patchedHttpClient = client(
  'patchHttp',
  (chaos, _, options) => ({ undo: patchHttp(chaos, options) }),
  {
    global: true,
  },
);
