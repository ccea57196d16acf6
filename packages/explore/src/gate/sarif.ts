import type { Defect, ExploreResults } from '../command/explore-results.ts';
import { describeDefect } from './describe.ts';
import { locationOf } from './repository.ts';

/** In a message, brackets make a link and braces a placeholder. */
const asText = (text: string) => text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');

function resultOf(defect: Defect, level: 'error' | 'warning'): object {
  const { file, line, column } = locationOf(defect);
  const artifactLocation = {
    uri: file.split('/').map(encodeURIComponent).join('/'),
    uriBaseId: '%SRCROOT%',
  };
  return {
    ruleId: defect.verdict,
    level,
    message: { text: asText(describeDefect(defect).join('\n')) },
    locations: [
      { physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column } } },
    ],
    partialFingerprints: { 'mishapId/v1': defect.id },
    ...(defect.known && {
      suppressions: [{ kind: 'external', justification: 'It is in the baseline.' }],
    }),
  };
}

/** SARIF 2.1.0, with paths from the repository's root. */
export function sarifOf({ findings, warnings, complete }: ExploreResults): string {
  const verdicts = [...new Set([...findings, ...warnings].map(({ verdict }) => verdict))].sort();
  const rules = verdicts.map((id) => ({
    id,
    shortDescription: { text: `${id}, under a network fault` },
  }));
  const run = {
    tool: { driver: { name: 'Mishap', rules } },
    invocations: [{ executionSuccessful: complete }],
    results: [
      ...findings.map((one) => resultOf(one, 'error')),
      ...warnings.map((one) => resultOf(one, 'warning')),
    ],
  };
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
