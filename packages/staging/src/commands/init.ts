import { dirname, join } from 'node:path';
import { writeNew, writeWhole } from '@mishap/node/command';
import { jsonSchema } from '../documents/schema/dialect.ts';
import { importEffects } from './effects-module.ts';

const SCHEMA = 'mishap.schema.json';

const STARTER = `# yaml-language-server: $schema=./${SCHEMA}
version: 1
rules:
  # The first rule that matches a call is the only one that runs.
  - name: lost-payments
    enabled: false
    match: POST /payments/**
    effects:
      - afterResponse: { crash: reset } # the server acts, and the caller never hears of it
        probability: 5%

  - name: flaky
    match: /**
    effects:
      - jitter: [50ms, 300ms]
      - status: 503
        probability: 10%
`;

export async function init(file: string): Promise<void> {
  await writeNew(file, STARTER);
  await writeWhole(join(dirname(file), SCHEMA), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
  console.log(
    `Wrote ${file} and ${SCHEMA}. Try it:\n  mishap run --scenario ${file} -- node app.js`,
  );
}

export async function printSchema(effects: string | undefined): Promise<void> {
  console.log(JSON.stringify(jsonSchema(await importEffects(effects)), null, 2));
}
