import { loadScenario } from '@mishap/staging/config';
import { startControl } from '../../src/control.ts';

export const DOCUMENT = `version: 1
rules:
  # Why search is flaky.
  - name: search
    match: GET /search
    effects:
      - latency: 0 ms # no wait
      - status: 503
        probability: 100%
  - name: a/b c
    match: /**
    effects: [{ status: 500 }]
`;

export const hit = async (chaos, path = '/search') =>
  (await chaos.intercept({ method: 'GET', url: `https://a.test${path}` })?.reply)?.status;

export async function open(given) {
  const chaos = given ?? (await loadScenario(DOCUMENT));
  const control = await startControl(chaos);
  async function call(method, path, body, headers) {
    const response = await fetch(control.url + path, {
      method,
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      headers: { authorization: `Bearer ${control.token}`, ...headers },
    });
    const text = await response.text();
    return {
      status: response.status,
      etag: response.headers.get('etag'),
      text,
      json: () => JSON.parse(text),
    };
  }
  return { ...control, chaos, call };
}
