// Runs in the page.
import * as m from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { chaosHandlers } from '@mishap/msw';
import { HttpResponse, http } from 'msw';
import { setupWorker } from 'msw/browser';
import { axiosClient } from '../conformance/portable/axios-client.ts';
import { FAILURES } from '../conformance/portable/failures.ts';
import { fetchClient } from '../conformance/portable/fetch-client.ts';
import { checkCorrupted, compareRule, RULES } from '../conformance/portable/fetch-rules.ts';
import { compare, describeError } from '../conformance/portable/observe.ts';

// Browsers cannot stream an upload over HTTP/1.1, so a large one stands in.
const largeUpload = () => new Uint8Array(8 * 2 ** 20);
const withLargeUpload = (client) => ({
  open: async (chaos) => ({ ...(await client.open(chaos)), openUpload: largeUpload }),
});

async function startWorker(handlers) {
  const worker = setupWorker(...handlers);
  await worker.start({ quiet: true, onUnhandledRequest: 'bypass', onUnhandledFrame: 'bypass' });
}

const CLIENTS = {
  fetch: fetchClient,
  'axios (xhr)': axiosClient('', () => ({ adapter: 'xhr' })),
  'axios (fetch)': axiosClient('', () => ({ adapter: 'fetch' })),
  msw: {
    async open(chaos) {
      if (chaos) await startWorker(chaosHandlers(chaos));
      return fetchClient.open();
    },
  },
};

// Chromium takes a status line and nothing more for an empty reply.
const inChromium = (failure) =>
  failure.real === 'status-line' ? { ...failure, effect: m.status(200) } : failure;

const fetchWith = (match, effect) => chaosFetch(m.scenario([m.rule(match, effect)]));

globalThis.probe = {
  compare: (client, index, urls) =>
    compare(withLargeUpload(CLIENTS[client]), inChromium(FAILURES[index]), urls),

  compareRule: (index, urls) => compareRule(RULES[index], urls),
  checkCorrupted: () => checkCorrupted({ http: location.origin }),

  relativeQuery: async () => (await fetchWith('/shop', m.status(418))('?page=2')).status,

  async manualRedirect() {
    const facts = ({ type, status, ok }) => ({ type, status, ok });
    const injecting = fetchWith('/ok', m.status(302, { headers: { location: '/json' } }));
    return [
      facts(await injecting('/ok', { redirect: 'manual' })),
      facts(await fetch('/redirect', { redirect: 'manual' })),
    ];
  },

  async textOfCutBody() {
    const read = async (response) => describeError(await response.text().catch((error) => error));
    return [
      await read(await fetchWith('/ok', m.truncate(10))('/ok')),
      await read(await fetch('/short')),
    ];
  },

  async editedMock() {
    const chaos = m.scenario([
      m.rule(
        '/mocked',
        m.mapJson((user) => ({ ...user, id: null })),
      ),
    ]);
    await startWorker(
      chaosHandlers(chaos, [http.get('/mocked', () => HttpResponse.json({ id: 1 }))]),
    );
    return (await fetch('/mocked')).json();
  },
};
