import { backtrackingIn, toYaml } from '@mishap/config/internal';
import type { Rule } from '@mishap/core';
import type { Command } from 'commander';
import { hiddenRules } from '../hidden-rules.ts';
import { misfitEffects } from '../misfit-effects.ts';
import { effectsOption } from '../options.ts';
import { readScenarioFile, ruleName } from '../read-file.ts';
import { count, printable } from '../terminal.ts';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description(
      'check a scenario file, and warn of hidden rules, misplaced effects and slow regexes',
    )
    .argument('<file>')
    .addOption(effectsOption())
    .option('--print', 'print the document as it was understood')
    .action(async (file: string, flags: { effects?: string; print?: boolean }) => {
      const parsed = await readScenarioFile(file, flags.effects);
      const { data, place } = parsed;
      const warnings = hiddenRules(data.rules, parsed.rules).map(({ hidden, by }) => {
        const { line, column } = place(hidden, '');
        return `${file}:${line}:${column}: warning: "${ruleName(parsed, hidden)}" never runs, because "${ruleName(parsed, by)}" (line ${place(by, '').line}) matches all its calls first; move it up`;
      });
      data.rules.forEach((rule, position) => {
        for (const misfit of misfitEffects(rule, parsed.rules[position] as Rule)) {
          const { line, column } = place(position, '');
          warnings.push(`${file}:${line}:${column}: warning: ${misfit}`);
        }
        for (const { regex, why } of backtrackingIn(rule)) {
          const { line, column } = place(position, '');
          warnings.push(
            `${file}:${line}:${column}: warning: the regex ${regex} has ${why}, so it can be slow, and is cut off if it is; write it without`,
          );
        }
      });
      if (data.expires && Date.parse(data.expires) <= Date.now())
        warnings.push(`${file}: warning: it expired at ${data.expires}, and injects nothing`);
      for (const warning of warnings) console.error(printable(warning));
      if (flags.print) process.stdout.write(toYaml(data));
      else
        console.log(
          `${file} is valid: ${count(data.rules.length, 'rule')}, ${count(warnings.length, 'warning')}`,
        );
    });
}
