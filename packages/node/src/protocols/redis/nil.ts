/** What a reply depends on, beside the command's name. */
interface Asked {
  /** How many arguments the command has. */
  count: number;
  /** Those after its key, in capitals. None if the command is too large to hold. */
  options: string[];
  isResp3: boolean;
}

/** Gives nothing if Redis has no such answer to these arguments. */
type Shape = (asked: Asked) => string | undefined;

const fixed = (resp2: string, resp3 = resp2): Shape => {
  return ({ isResp3 }) => `${isResp3 ? resp3 : resp2}\r\n`;
};
const nil = fixed('$-1', '_');
const nilList = fixed('*-1', '_');
const list = fixed('*0');
const set = fixed('*0', '~0');
const zero = fixed(':0');

/** One for each argument after the first `skipped`. */
const each =
  (one: Shape, skipped: number): Shape =>
  (asked) => {
    const size = Math.max(0, asked.count - skipped);
    return `*${size}\r\n${one(asked)?.repeat(size)}`;
  };

/** `many` if there are more than `count` arguments. */
const over =
  (count: number, many: Shape): Shape =>
  (asked) =>
    (asked.count > count ? many : nil)(asked);

/** Nil says that nothing was stored, except with GET, which gives it for a new key too. */
const conditionalSet: Shape = (asked) => {
  const has = (option: string) => asked.options.includes(option, 1);
  return has('XX') || (has('NX') && !has('GET')) ? nil(asked) : undefined;
};

const SHAPES = new Map(
  Object.entries<Shape>({
    'GET GETDEL GETEX HGET LINDEX LMOVE RPOPLPUSH ZSCORE GEODIST DUMP RANDOMKEY JSON.GET': nil,
    'EVAL EVAL_RO EVALSHA EVALSHA_RO FCALL FCALL_RO': nil,
    'EXEC BLPOP BRPOP BLMOVE BRPOPLPUSH LMPOP BLMPOP BZPOPMIN BZPOPMAX ZMPOP BZMPOP XREAD XREADGROUP':
      nilList,
    'HKEYS HVALS LRANGE KEYS SORT_RO XRANGE XREVRANGE ZPOPMIN ZPOPMAX ZDIFF ZINTER ZUNION GEOSEARCH':
      list,
    'ZRANGE ZREVRANGE ZRANGEBYSCORE ZREVRANGEBYSCORE ZRANGEBYLEX ZREVRANGEBYLEX': list,
    'SMEMBERS SDIFF SINTER SUNION': set,
    'EXISTS TOUCH STRLEN GETBIT BITCOUNT PFCOUNT HEXISTS HLEN HSTRLEN LLEN XLEN SCARD SISMEMBER':
      zero,
    'SINTERCARD ZCARD ZCOUNT ZLEXCOUNT ZINTERCARD': zero,
    // Of a write, it says that nothing has changed.
    'DEL UNLINK HDEL SREM SMOVE ZREM LREM XDEL LPUSHX RPUSHX PERSIST EXPIRE PEXPIRE EXPIREAT PEXPIREAT':
      zero,
    'TTL PTTL EXPIRETIME PEXPIRETIME': fixed(':-2'),
    'SCAN HSCAN SSCAN ZSCAN': fixed('*2\r\n$1\r\n0\r\n*0'),
    'GETRANGE SUBSTR': fixed('$0\r\n'),
    TYPE: fixed('+none'),
    HGETALL: fixed('*0', '%0'),
    MGET: each(nil, 0),
    'HMGET ZMSCORE GEOHASH': each(nil, 1),
    GEOPOS: each(nilList, 1),
    SMISMEMBER: each(zero, 1),
    'LPOP RPOP': over(1, nilList),
    SPOP: over(1, set),
    'SRANDMEMBER HRANDFIELD ZRANDMEMBER': over(1, list),
    'ZRANK ZREVRANK': over(2, nilList),
    LPOS: (asked) => (asked.options.includes('COUNT', 1) ? list : nil)(asked),
    SET: conditionalSet,
  }).flatMap(([names, shape]) => names.split(' ').map((name) => [name, shape] as const)),
);

/** What Redis answers when it finds nothing and changes nothing, if the command can end that way. */
export const nilFor = (command: string, asked: Asked): string | undefined =>
  SHAPES.get(command)?.(asked);
