import { count, printable } from '@mishap/node/command';
import { SLOW } from '@mishap/node/protocols';
import { toYaml, toYamlLine } from '../documents/write.ts';
import { CHOICES } from '../traffic/choices.ts';
import type { Dependency } from '../traffic/dependencies.ts';
import { kindOf, milliseconds } from '../traffic/labels.ts';
import { busiest } from './table.ts';

const HEAD = `# A rule for each dependency that "mishap discover" saw. Set one to enabled: true, and start the app
# under "mishap run". Add --control to switch and edit the rules in a browser.
version: 1
rules:`;

/** Some readers of YAML take these two for the end of a line. */
const comment = (text: string) => `# ${printable(text).replace(/[\u2028\u2029]/g, ' ')}`;

function ruleFor(dependency: Dependency): string[] {
  const { name, calls, median, match, endpoints } = dependency;
  const kind = kindOf(dependency);
  const [{ label, effect } = SLOW] = CHOICES[kind] ?? [];
  const narrower =
    endpoints.length > 1 ? busiest(endpoints).filter(({ method }) => method !== '*') : [];
  const usual = median === undefined ? '' : `, typically ${milliseconds(median)}`;
  return [
    comment(
      `${count(calls, 'call')}${usual}.${narrower.length > 0 ? ' For one endpoint, match it alone:' : ''}`,
    ),
    ...narrower.map((endpoint) => comment(`  match: ${toYamlLine(endpoint.match)}`)),
    `- name: ${toYamlLine(`${kind} ${name}`)}`,
    '  enabled: false',
    `  match: ${toYamlLine(match)}`,
    '  probability: 100%',
    '  effects:',
    `    - ${toYaml(effect).trim()} ${comment(label)}`,
  ];
}

/** A commented scenario, with a rule for each dependency that is switched off. */
export function starterFor(dependencies: readonly Dependency[]): string {
  const rules = dependencies.map((one) =>
    ruleFor(one)
      .map((line) => `  ${line}\n`)
      .join(''),
  );
  return `${HEAD}\n${rules.join('\n')}`;
}
