// What a report, a JSON file, an export or a replay token may hold. People pass those on, and guessing
// which value is a secret fails both ways, so these keep what is known to be harmless and drop the rest.
export { type Project, shareableCommand } from './command.ts';
export { foldIds, foldTokens, ID } from './paths.ts';
export { shareableDocument, shareableEntry, shareablePath, shareableRuleName } from './records.ts';
export { LEFT_OUT, shareableError, shareableText } from './text.ts';
