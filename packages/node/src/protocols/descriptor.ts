// How a protocol describes itself. Documents, the proxy, explore and the panel know only this of it.
// A descriptor is loaded where there is no Node too, so its folder imports nothing from Node.
import type { Socket } from 'node:net';
import type { Effect, Matcher } from '@mishap/core';
import type { Codec } from '../links/codec.ts';
import type { Match, RowFacts } from './rows.ts';

export interface Descriptor {
  /** A call's `protocol`, its key in a document's `match`, and the scheme of its proxy. */
  readonly name: string;
  /** Given nothing, it takes every call. */
  matcher(given?: never): Matcher;
  /** The options of the matcher, as a document has them. Without these it is given one pattern. */
  readonly conditions?: Record<string, 'names' | 'pattern'>;
  /** By their words in a document. */
  readonly effects: Record<string, EffectWord>;
  /** For a protocol that is spoken over a TCP connection. */
  readonly wire?: Wire;
  readonly proxy: ProxyTraits;
  readonly explore: ExploreTraits;
  readonly panel: PanelTraits;
}

/** A kind of value, or a list of codes each at its number, or a function that mends what YAML made of a text. */
export type Value =
  'text' | 'integer' | 'size' | 'duration' | readonly string[] | ((given: unknown) => unknown);

/** An effect as a document writes it: a map of its keys, or just the value that it needs. */
export interface EffectWord {
  needs?: Record<string, Value>;
  optional?: Record<string, Value>;
  /** Further names for keys. */
  aliases?: Record<string, string>;
  /** Whether it also means something for the protocols that run over this one. */
  fitsAllLinks?: boolean;
  make(given: never): Effect;
}

export interface Wire {
  /** Rules out most connections by a client's first byte. With `isMidway` it is only the first that Mishap sees. */
  mayBegin(byte: number, isMidway: boolean): boolean;
  /** Whether a client's first bytes are this protocol's, or nothing while they are too few to tell. */
  begins(bytes: Buffer, isMidway: boolean): boolean | undefined;
  /** A proxy makes it before there are any `bytes`. */
  codec(meeting: { bytes?: Buffer; isMidway: boolean; warn(message: string): void }): Codec;
}

export interface ProxyTraits {
  /** The usual one. */
  port?: number;
  /** Another scheme that means the same, and the one for TLS from the first byte. */
  alias?: string;
  secureScheme?: string;
  /** How the name of a Kubernetes port begins, if not with the protocol's. */
  portName?: RegExp;
  /** For a protocol that begins in the clear and then asks for TLS. */
  startTls?: StartTls;
  /** A warning, if a request's method or a reply's error code shows that clients may get round the proxy. */
  bypass?(word: string): string | undefined;
}

export interface StartTls {
  /** Rejects unless the server agrees. */
  ask(server: Socket, signal: AbortSignal): Promise<void>;
  /** Answers a client's requests for encryption, and says whether TLS is to follow. */
  offer(client: Socket, canEncrypt: boolean, signal: AbortSignal): Promise<boolean>;
  /** The first bytes from a server under TLS, as a client in the clear can take them. */
  forPlainClient(first: Buffer): Buffer;
}

export interface ExploreTraits {
  /** Its own faults, by name. */
  faults: Record<string, ExploredFault>;
  /** Whether a call with this method has no connection that could break. */
  isUnbreakable?(method: string): boolean;
  /** Whether running a call with this method twice leaves more than running it once. */
  addsUp?(method: string): boolean;
  /** For a method that may store something for a while: what reads those milliseconds from the request. */
  lifetime?(method: string): ((request: string) => number | undefined) | undefined;
}

export interface ExploredFault {
  /** What happens, in plain words. */
  meaning: string;
  effect(): Effect;
  /** Whether a real server could give it to a call with this method. Default: to all. */
  fits?(method: string): boolean;
  /** Whether a client should give up if it goes on. A database's client is meant to reconnect for as long as it takes. */
  canLast?: boolean;
}

export interface PanelTraits {
  /** The faults that the panel offers. The first is the most common one. */
  choices: [Choice, ...Choice[]];
  /** The glob for a row's path, if that has marks for what was left out. */
  globOf?(path: string): string;
  /** Whether a glob takes a path, if not as any text. */
  reachOf?(glob: string): (path: string) => boolean;
  /** What takes the calls of one row and of no other, or with no `method` those of the whole dependency. */
  matchFor(row: RowFacts): Match;
}

export interface Choice {
  /** What the caller meets, in a few words. */
  label: string;
  /** As a document has it. */
  effect: Record<string, unknown>;
}
