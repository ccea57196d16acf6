import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { jsonSchema } from '@mishap/config';
import type { Command } from 'commander';
import { importEffects } from '../effects-module.ts';
import { effectsOption } from '../options.ts';
import { DEFAULT_FILE } from '../read-file.ts';
import { writeNew } from '../write-file.ts';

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

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a scenario to start from, and its JSON Schema for editors')
    .argument('[file]', 'where to write it', DEFAULT_FILE)
    .action(async (file: string, _: unknown, command: Command) => {
      if (!/\.ya?ml$/i.test(file))
        command.error(`error: the starter is YAML, so "${file}" must end in .yaml`);
      await writeNew(file, STARTER);
      await writeFile(join(dirname(file), SCHEMA), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
      console.log(
        `Wrote ${file} and ${SCHEMA}. Try it:\n  mishap run --scenario ${file} -- node app.js`,
      );
    });

  program
    .command('schema')
    .description('print the JSON Schema of scenario documents')
    .addOption(effectsOption())
    .action(async ({ effects }: { effects?: string }) =>
      console.log(JSON.stringify(jsonSchema(await importEffects(effects)), null, 2)),
    );
}
