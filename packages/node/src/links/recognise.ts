import { beginsPostgres, FIRST_TYPES, PostgresCodec } from '../protocols/postgres/codec.ts';
import { beginsRedis, RedisCodec } from '../protocols/redis/codec.ts';
import type { Codec } from './codec.ts';

interface Meeting {
  bytes: Buffer;
  isMidway: boolean;
  warn(message: string): void;
}

/** `begins` gives nothing while the bytes are too few to tell. */
const PROTOCOLS = [
  {
    protocol: 'redis',
    begins: beginsRedis,
    make: ({ isMidway }: Meeting) => new RedisCodec(isMidway),
  },
  {
    protocol: 'postgres',
    begins: beginsPostgres,
    make: ({ warn, bytes }: Meeting) => new PostgresCodec(warn, bytes),
  },
] as const;

/** Rules out most connections, and HTTP's above all, with no need to read them. */
export function mayBegin(byte: number, isMidway: boolean): boolean {
  const first = String.fromCharCode(byte);
  return first === '*' || byte === 0 || (isMidway && FIRST_TYPES.includes(first));
}

/**
 * The codec for a client's first bytes, or the protocol that they may yet turn out to be. With `isMidway`
 * they are only the first that Mishap sees.
 */
export function recognise(
  bytes: Buffer,
  isMidway: boolean,
  warn: (message: string) => void,
): Codec | Codec['protocol'] | undefined {
  for (const { protocol, begins, make } of PROTOCOLS) {
    const answer = begins(bytes, isMidway);
    if (answer !== false) return answer ? (make({ bytes, isMidway, warn }) as Codec) : protocol;
  }
  return undefined;
}
