import type { Defect } from '../command/explore-results.ts';
import { faultLabel } from '../command/labels.ts';

/** A defect in a few lines of plain text, for a place that shows it beside the code. */
export function describeDefect(defect: Defect): string[] {
  const { message, error, meaning, call, test, endpoint, inLibrary, replayCommand } = defect;
  const facts = {
    Error: error,
    Fault: `${faultLabel(defect)} on ${call.name}: ${meaning}`,
    Endpoint: endpoint,
    Test: test,
    'In library': inLibrary,
    Replay: replayCommand,
  };
  return [
    message,
    ...Object.entries(facts).flatMap(([name, text]) => (text ? `${name}: ${text}` : [])),
  ];
}
