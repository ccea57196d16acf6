import type { Matcher } from '@mishap/core';
import { dns } from './dns/rules.ts';
import { postgres } from './postgres/rules.ts';
import { redis } from './redis/rules.ts';
import { tcp } from './tcp/matcher.ts';

const MATCHERS = new Map<string, () => Matcher>(Object.entries({ tcp, redis, postgres, dns }));

/** The matcher for a protocol's name, if that is one. */
export const everyCallOf = (name: string): Matcher | undefined => MATCHERS.get(name)?.();
