// Shared by Mishap's own packages, which pin each other's exact version. Not public API.

export { type Confirmation, type Count, untilRestart } from './confirmation.ts';
export { type DocumentError, isDocumentError } from './document-error.ts';
export type { DocumentScenario } from './document-scenario.ts';
export type { EditError } from './edit-error.ts';
export { type Editor, editorOf } from './editor.ts';
export type { Follower } from './follower.ts';
export { hiddenRules, hiderOfLast } from './hidden-rules.ts';
export { importPeer } from './import-peer.ts';
export { whyInert } from './inert.ts';
export { KillSwitch } from './kill-switch.ts';
export { MAX_BYTES } from './limits.ts';
export { followerOf, load } from './load-scenario.ts';
export { rulesByKey } from './merge-rules.ts';
export { type Parsed, parseScenario } from './parse.ts';
export { backreferencesIn } from './regex/document-regex.ts';
export { rewrite, versioned } from './rewrite.ts';
export { type DocumentData, hasExpired, type RuleData } from './rules/data.ts';
export type { CustomEffects } from './rules/steps.ts';
export { defineDialect } from './schema/dialect.ts';
export { fileSource } from './sources/file.ts';
export { openSource } from './sources/open-source.ts';
export { deadline, type Instance } from './sources/source.ts';
export { resumeSource, stoppedText, stopSource } from './stop-source.ts';
export { decode } from './text/decode.ts';
export { saysStopped } from './text/switch-line.ts';
export { toYaml, toYamlLine } from './write.ts';
