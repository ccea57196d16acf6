// The protocols, for Mishap's other packages. Nothing here imports from Node, so it runs anywhere.
export {
  LINKED,
  PROTOCOLS,
  protocolNamed,
  protocolOfUrl,
  schemesOf,
  seenAs,
} from './protocols/all.ts';
export type { Answer } from './protocols/answer.ts';
export { HANG, LOST, RESET, SLOW } from './protocols/choices.ts';
export type { Choice, Descriptor, EffectWord, Value } from './protocols/descriptor.ts';
export { RCODES, type Rcode } from './protocols/dns/rules.ts';
export { except, type Match, type PatternData, regexOf } from './protocols/rows.ts';
