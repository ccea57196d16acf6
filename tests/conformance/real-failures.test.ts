import { describe, it } from 'vitest';
import { useOrigin } from '../support/use-origin.ts';
import { CLIENTS } from './clients/index.ts';
import { FAILURES } from './portable/failures.ts';
import { compare, showsFailure } from './portable/observe.ts';

const origin = useOrigin();

const VARIANTS = [
  ['GET over http', {}],
  ['POST over https', { scheme: 'https', method: 'POST', body: 'order=1' }],
];

for (const client of CLIENTS) {
  describe.for(VARIANTS)(`${client.name}, %s`, ([, variant]) => {
    for (const failure of FAILURES) {
      it(`cannot tell "${failure.name}" from the real one`, { concurrent: !client.global }, async ({
        expect,
      }) => {
        const { real, injected, stats } = await compare(client, failure, origin.urls, variant);
        expect(showsFailure(real, failure)).toBe(true);
        expect(injected).toEqual(real);
        expect(stats).toMatchObject({ matched: 1, injected: 1 });
      });
    }
  });
}
