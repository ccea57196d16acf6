import type { Matcher } from '@mishap/core';
import { route } from '@mishap/core/internal';
import { protocolNamed } from '@mishap/node/protocols';

/** The calls that one `--match` picks: a protocol's name, or a route. */
export const callMatcher = (text: string): Matcher =>
  protocolNamed(text)?.matcher() ?? route('match', text);
