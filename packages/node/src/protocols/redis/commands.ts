const set = (names: string) => new Set(names.split(/\s+/));

/** Their first argument is no key, and may be a value or a secret. */
const NO_KEY =
  set(`ACL ASKING AUTH BGREWRITEAOF BGSAVE CLIENT CLUSTER COMMAND CONFIG DBSIZE DEBUG DISCARD
  ECHO EXEC FAILOVER FLUSHALL FLUSHDB FUNCTION HELLO INFO KEYS LASTSAVE LATENCY LOLWUT MODULE MONITOR
  MULTI PFSELFTEST PING PUBSUB QUIT RANDOMKEY READONLY READWRITE REPLCONF REPLICAOF RESET ROLE SAVE SCAN SCRIPT SELECT
  SENTINEL SHUTDOWN SLAVEOF SLOWLOG SWAPDB TIME UNKNOWN UNWATCH WAIT WAITAOF`);
const ALL_KEYS =
  set(`DEL EXISTS MGET PFCOUNT PFMERGE PSUBSCRIBE PUNSUBSCRIBE RENAME RENAMENX RPOPLPUSH SDIFF
  SDIFFSTORE SINTER SINTERSTORE SSUBSCRIBE SUBSCRIBE SUNION SUNIONSTORE SUNSUBSCRIBE TOUCH UNLINK UNSUBSCRIBE WATCH`);
const TWO_KEYS = set('BLMOVE COPY GEOSEARCHSTORE LCS LMOVE SMOVE ZRANGESTORE');
const ALL_BUT_LAST = set('BLPOP BRPOP BRPOPLPUSH BZPOPMAX BZPOPMIN JSON.MGET');
const COUNT_FIRST = set('LMPOP SINTERCARD ZDIFF ZINTER ZINTERCARD ZMPOP ZUNION');
const COUNT_SECOND = set('BLMPOP BZMPOP EVAL EVAL_RO EVALSHA EVALSHA_RO FCALL FCALL_RO');
const TARGET_THEN_COUNT = set('ZDIFFSTORE ZINTERSTORE ZUNIONSTORE');
const AFTER_SUBCOMMAND = set('MEMORY OBJECT PFDEBUG XGROUP XINFO');
/** How many arguments come before the options, among which STORE names a key. */
const MAY_STORE: Record<string, number> = { SORT: 1, GEORADIUS: 5, GEORADIUSBYMEMBER: 4 };

/** Gives a command's keys. `read` gives its first `n` arguments, or all that are held. */
export type KeyFinder = (read: (n?: number) => string[]) => string[];

const counted = ([count, ...rest]: string[]) => rest.slice(0, Number(count));

const TAKES_VALUES: Record<string, number> = { AUTH: 1, AUTH2: 2, BY: 1, GET: 1, GROUP: 2 };

/** The words after the first of the options from `from` on that `name` takes. The values of others may be any text. */
function afterOption(words: string[], from: number, name: RegExp): string[] {
  for (let at = from; at < words.length; at++) {
    const option = `${words[at]}`.toUpperCase();
    if (name.test(option)) return words.slice(at + 1);
    at += TAKES_VALUES[option] ?? 0;
  }
  return [];
}

/** Nothing for most commands, whose first argument is their one key. */
export function keyFinder(command: string): KeyFinder | undefined {
  if (NO_KEY.has(command)) return () => [];
  if (ALL_KEYS.has(command)) return (read) => read();
  if (TWO_KEYS.has(command)) return (read) => read(2);
  if (ALL_BUT_LAST.has(command)) return (read) => read().slice(0, -1);
  if (COUNT_FIRST.has(command)) return (read) => counted(read());
  if (COUNT_SECOND.has(command)) return (read) => counted(read().slice(1));
  if (AFTER_SUBCOMMAND.has(command)) return (read) => read(2).slice(1);
  if (/^MSET(NX)?$/.test(command)) return (read) => read().filter((_, i) => i % 2 === 0);
  if (command === 'BITOP') return (read) => read().slice(1);
  if (TARGET_THEN_COUNT.has(command)) return (read) => [...read(1), ...counted(read().slice(1))];
  if (command === 'MIGRATE')
    return (read) => (read(3)[2] ? read(3).slice(2) : afterOption(read(), 5, /^KEYS$/));
  const fixed = MAY_STORE[command];
  if (fixed)
    return (read) => [...read(1), ...afterOption(read(), fixed, /^STORE(DIST)?$/).slice(0, 1)];
  if (command !== 'XREAD' && command !== 'XREADGROUP') return undefined;
  return (read) => {
    const streams = afterOption(read(), 0, /^STREAMS$/);
    return streams.slice(0, streams.length / 2);
  };
}

const FIRST_WORD =
  /^\{?(?![a-f]{8})([A-Z]?[a-z]{1,24}(?:[A-Z][a-z]{2,12}){0,3}|[A-Z]{1,12})(?:$|[:/_|}-])/;

/** `cart:*` for `cart:17:items`. Any later part may be an id, a name or an address. */
export function keyShape(key: string): string {
  const [start = ''] = (!/^[^:]*@/.test(key) && FIRST_WORD.exec(key)) || [];
  return start === key ? key : `${start}*`;
}

const READS =
  /^(M?GET|[HL]GET\w*|HMGET|GETRANGE|GETBIT|BITCOUNT|H?EXISTS|[HLX]LEN|STRLEN|P?TTL|TYPE|H?KEYS|HVALS|[HSZ]?SCAN|LINDEX|[LXZ](REV)?RANGE(BY\w+)?|SM?ISMEMBER|SMEMBERS|[SZ]CARD|Z(REV)?RANK|ZM?SCORE|[PZ]F?COUNT|XREAD|\w+_RO|PING|ECHO|INFO|TIME|DBSIZE|SELECT|QUIT|\w*SUBSCRIBE|(UN)?WATCH|MULTI|DISCARD)$/;

const ADDS_UP =
  /^([HZ]?(INCR|DECR)\w*|APPEND|B?[LR](PUSH|POP)\w*|B?LMOVE|LINSERT|B?ZPOP\w+|B?[LZ]MPOP|SPOP|XADD|S?PUBLISH)$/;

/** Whether a replica would run the command. */
export const isRead = (command: string): boolean => READS.test(command);

/** Whether running the command twice is known to leave more than running it once. */
export const addsUp = (command: string): boolean => ADDS_UP.test(command);

/** For a command that may give a key a time to live: what reads those milliseconds from its text. */
export function lifetime(command: string): ((request: string) => number | undefined) | undefined {
  if (!/^(SET|P?SETEX|P?EXPIRE)$/.test(command)) return undefined;
  return (request) => {
    const words = request.split('\r\n').filter((_, i) => i > 0 && i % 2 === 0);
    const at = command === 'SET' ? words.findLastIndex((word) => /^[EP]X$/i.test(word)) : 1;
    const unit = /^P/i.test(`${command === 'SET' ? words[at] : command}`) ? 1 : 1000;
    return Number(words[at + 1]) * unit || undefined;
  };
}
