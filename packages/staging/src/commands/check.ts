import type { Rule } from '@mishap/core';
import { count, printable } from '@mishap/node/command';
import { hiddenRules } from '../documents/hidden-rules.ts';
import { backreferencesIn } from '../documents/regex/document-regex.ts';
import { hasExpired } from '../documents/rules/data.ts';
import { toYaml } from '../documents/write.ts';
import { misfitEffects } from './misfit-effects.ts';
import { readScenarioFile, ruleName } from './read-file.ts';

export async function check(
  file: string,
  flags: { effects?: string; print?: boolean },
): Promise<void> {
  const parsed = await readScenarioFile(file, flags.effects);
  const { data, place } = parsed;
  const warnings = hiddenRules(data.rules, parsed.rules).map(({ hidden, by }) => {
    const { line, column } = place(hidden, '');
    return `${file}:${line}:${column}: warning: "${ruleName(parsed, hidden)}" never runs, because "${ruleName(parsed, by)}" (line ${place(by, '').line}) matches all its calls first; move it up`;
  });
  data.rules.forEach((rule, position) => {
    const warn = (message: string) => {
      const { line, column } = place(position, '');
      warnings.push(`${file}:${line}:${column}: warning: ${message}`);
    };
    misfitEffects(rule, parsed.rules[position] as Rule).forEach(warn);
    for (const regex of backreferencesIn(rule))
      warn(
        `the regex ${regex} has a backreference, so it can be slow, and is cut off if it is; write it without`,
      );
    if (hasExpired(rule))
      warn(`"${ruleName(parsed, position)}" expired at ${rule.expires}, and is off`);
  });
  if (hasExpired(data))
    warnings.push(`${file}: warning: it expired at ${data.expires}, and injects nothing`);
  if (warnings.length > 0) console.error(warnings.map(printable).join('\n'));
  if (flags.print) process.stdout.write(toYaml(data));
  else
    console.log(
      `${file} is valid: ${count(data.rules.length, 'rule')}, ${data.expect ? `${count(data.expect.length, 'expectation')}, ` : ''}${count(warnings.length, 'warning')}`,
    );
}
