// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export { type DocumentError, isDocumentError } from './document-error.ts';
export { DocumentScenario } from './document-scenario.ts';
export type { EditError } from './edit-error.ts';
export { type Editor, editorOf } from './editor.ts';
export { type Confirmation, KillSwitch } from './kill-switch.ts';
export { MAX_BYTES } from './limits.ts';
export { followerOf, load } from './load-scenario.ts';
export { type Parsed, parseScenario } from './parse.ts';
export { backtrackingIn } from './regex/document-regex.ts';
export { reparse } from './rewrite.ts';
export { type DocumentData, defineDialect, type RuleData } from './schema/dialect.ts';
export type { CustomEffects } from './schema/steps.ts';
export { fileSource } from './sources/file.ts';
export { openSource } from './sources/open-source.ts';
export { deadline, type Instance } from './sources/source.ts';
export { decode } from './text/decode.ts';
export { toYaml } from './write.ts';
