import https from 'node:https';
import * as m from '@mishap/core';
import { chaosHooks } from '@mishap/got';
import { describe, expect, it, onTestFinished } from 'vitest';
import { makeCertificate } from '../support/certificate.ts';
import { listen } from '../support/listen.ts';
import { GOT } from './clients/index.ts';
import { CLIENTS } from './http2/clients.ts';
import { useHttp2Origin } from './http2/origin.ts';
import { connect, warnings } from './http2/patched.ts';

const origin = useHttp2Origin();

describe('without a global patch', () => {
  it.for(CLIENTS.filter(({ name }) => /got|axios/.test(name)))(
    '$name reaches only its own calls, and warns of nothing',
    async (client) => {
      const said = warnings();
      const { request } = connect(origin);
      const chaos = m.scenario([m.rule('/**', m.status(503))]);
      const [own, other] = [client.open(chaos, origin), client.open(undefined, origin)];
      onTestFinished(() => [own.close(), other.close()]);
      const statuses = [];
      for (const { call } of [own, other, own, own])
        statuses.push((await call('ok')).find((fact) => fact >= 200));
      expect([statuses, said]).toEqual([[503, 200, 503, 503], []]);
      expect(connect(origin).request).toBe(request);
    },
  );

  it.for(GOT)('%s still gets faults if the server picks HTTP/1.1', async ([, got]) => {
    const identity = await makeCertificate();
    await using server = await listen(
      https.createServer(identity, (_, res) => res.end()),
      'https',
    );
    const chaos = m.scenario([m.rule('/**', m.status(418))]);
    const options = {
      http2: true,
      https: { certificateAuthority: identity.cert },
      throwHttpErrors: false,
      hooks: chaosHooks(chaos),
    };
    expect(await got(server.url, options)).toMatchObject({ statusCode: 418, httpVersion: '1.1' });
  });
});
