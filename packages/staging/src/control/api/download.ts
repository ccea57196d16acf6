import type { Editor } from '../../documents/editor.ts';
import { rewrite, versioned } from '../../documents/rewrite.ts';
import { hasExpired } from '../../documents/rules/data.ts';

/**
 * The scenario as a file that gives the same faults on any later day: with its seed, and with no stop
 * and no end time. A rule that has ended is off, as it is now.
 */
export function forLater({ follower, data }: Editor, seed: number): string {
  const rules = data.rules.map((rule) =>
    rule.expires
      ? { ...rule, expires: undefined, ...(hasExpired(rule) && { enabled: false }) }
      : rule,
  );
  const next = { ...data, seed, enabled: undefined, expires: undefined, rules };
  return versioned(rewrite(follower.live.parsed, next, follower.dialect));
}
