import { PROTOCOLS } from '../protocols/all.ts';
import type { Codec } from './codec.ts';

/** Rules out most connections, and HTTP's above all, with no need to read them. */
export const mayBegin = (byte: number, isMidway: boolean): boolean =>
  PROTOCOLS.some(({ wire }) => wire?.mayBegin(byte, isMidway));

/**
 * The codec for a client's first bytes, or the protocol that they may yet turn out to be. With `isMidway`
 * they are only the first that Mishap sees.
 */
export function recognise(
  bytes: Buffer,
  isMidway: boolean,
  warn: (message: string) => void,
): Codec | string | undefined {
  for (const { name, wire } of PROTOCOLS) {
    const answer = wire ? wire.begins(bytes, isMidway) : false;
    if (answer !== false) return answer ? wire?.codec({ bytes, isMidway, warn }) : name;
  }
  return undefined;
}
