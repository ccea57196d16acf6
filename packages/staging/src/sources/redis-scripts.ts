/**
 * Layout version 1, under the URL's `?key=` (default `mishap`):
 * - `{key}:scenario`, a hash of `format`, `document`, `enabled`, `resets`, `until`, `stops` and `resumed`
 * - `{key}:instances`, a hash of each process's report, and `{key}:leases`, when each runs out
 * - `{key}:experiment`, an experiment's id, switch and document, which expire unless it renews them
 * - `{key}:changed`, the channel on which every change is announced
 *
 * `stops` lists the ids of the stops that stand, and `resumed` of the latest that no longer do. Both may
 * be missing, so `enabled` has the last word: a 0 with no id is a stop.
 */
const FORMAT = '1';
const REMEMBERED = 200;

const NOW = "local t = redis.call('TIME'); local now = t[1] * 1000 + math.floor(t[2] / 1000);";
const GUARD = `local format = redis.call('HGET', KEYS[1], 'format')
  if format and format ~= '${FORMAT}' then
    return redis.error_reply('its data has format ' .. format .. ', and this Mishap reads format ${FORMAT}; upgrade it')
  end`;
// A user with no channels may still write. The others then learn of it by polling.
const CHANGED = `redis.call('HSET', KEYS[1], 'format', '${FORMAT}'); redis.pcall('PUBLISH', ARGV[1], '')`;

/** Reads the switch into `stops` and `resumed`. */
const SWITCH = `local function words(text)
    local list = {}
    for word in string.gmatch(text or '', '%S+') do list[#list + 1] = word end
    return list
  end
  local stored = redis.call('HMGET', KEYS[1], 'enabled', 'stops', 'resumed')
  local stops, resumed = words(stored[2]), words(stored[3])
  if stored[1] == '0' and #stops == 0 then
    stops = { 'unnamed-' .. string.sub(redis.sha1hex(stored[3] or ''), 1, 12) }
  elseif stored[1] and stored[1] ~= '0' and #stops > 0 then
    for _, id in ipairs(stops) do resumed[#resumed + 1] = id end
    stops = {}
  end`;

/** Each gets the four keys and the channel, then its own arguments. */
export const SCRIPTS: Readonly<
  Record<
    | 'read'
    | 'write'
    | 'switch'
    | 'limit'
    | 'repairLimit'
    | 'reset'
    | 'tryOut'
    | 'announce'
    | 'leave'
    | 'instances',
    string
  >
> = {
  // The document is sent only if it is not the one that the caller has.
  read: `${GUARD} ${SWITCH}
    local f = redis.call('HMGET', KEYS[1], 'document', 'resets', 'until')
    local sha = f[1] and redis.sha1hex(f[1]) or ''
    local info = redis.pcall('INFO', 'replication')
    local cutOff = type(info) == 'string' and string.find(info, 'master_link_status:down', 1, true)
    return { sha, sha ~= ARGV[2] and f[1] or '', f[2] or '0', stops, resumed, cutOff and 1 or 0, f[3] or '', redis.call('GET', KEYS[4]) or '' }`,
  write: `${GUARD}
    local old = redis.call('HGET', KEYS[1], 'document')
    if ARGV[3] ~= '*' and ARGV[3] ~= (old and redis.sha1hex(old) or '') then return 0 end
    redis.call('HSET', KEYS[1], 'document', ARGV[2]); ${CHANGED}; return 1`,
  // Its arguments are a new stop, stops to put back, and stops to resume. It may arrive late, or twice.
  switch: `${GUARD} ${SWITCH}
    local known, ending, standing, changed = {}, {}, {}, false
    for _, list in ipairs({ stops, resumed }) do for _, id in ipairs(list) do known[id] = true end end
    for _, id in ipairs(words(ARGV[4])) do ending[id] = true end
    -- A new stop takes the place of those before it, which keeps the list short.
    if ARGV[2] ~= '' and not known[ARGV[2]] then for _, id in ipairs(stops) do ending[id] = true end end
    for _, id in ipairs(words(ARGV[2] .. ' ' .. ARGV[3] .. ' ' .. ARGV[4])) do
      if not known[id] then known[id], stops[#stops + 1], changed = true, id, true end
    end
    for _, id in ipairs(stops) do
      if ending[id] then resumed[#resumed + 1], changed = id, true else standing[#standing + 1] = id end
    end
    if not changed then return 0 end
    -- A Redis that is out of memory lets a script go on whose first write frees some.
    redis.call('HDEL', KEYS[1], 'stops')
    redis.call('HSET', KEYS[1], 'enabled', #standing == 0 and '1' or '0', 'stops', table.concat(standing, ' '),
      'resumed', table.concat(resumed, ' ', math.max(1, #resumed - ${REMEMBERED - 1})))
    ${CHANGED}; return 1`,
  // It frees memory first, as `switch` does.
  limit: `${GUARD} redis.call('HDEL', KEYS[1], 'until'); redis.call('HSET', KEYS[1], 'until', ARGV[2]); ${CHANGED}`,
  repairLimit: `${GUARD} if redis.call('HSETNX', KEYS[1], 'until', ARGV[2]) == 1 then ${CHANGED} end`,
  reset: `${GUARD} redis.call('HINCRBY', KEYS[1], 'resets', 1); ${CHANGED}`,
  tryOut: `${GUARD} local old = redis.call('GET', KEYS[4])
    if old and cjson.decode(old).id ~= cjson.decode(ARGV[2]).id then return 0 end
    if ARGV[3] == '0' then redis.call('DEL', KEYS[4]) else redis.call('SET', KEYS[4], ARGV[2], 'PX', ARGV[3]) end
    if old ~= ARGV[2] or ARGV[3] == '0' then redis.pcall('PUBLISH', ARGV[1], '') end
    return 1`,
  announce: `${NOW}
    for _, id in ipairs(redis.call('ZRANGEBYSCORE', KEYS[3], '-inf', now)) do redis.call('HDEL', KEYS[2], id) end
    redis.call('ZREMRANGEBYSCORE', KEYS[3], '-inf', now)
    redis.call('HSET', KEYS[2], ARGV[2], ARGV[3]); redis.call('ZADD', KEYS[3], now + ARGV[4], ARGV[2])
    for i = 2, 3 do redis.call('PEXPIRE', KEYS[i], math.max(redis.call('PTTL', KEYS[i]), tonumber(ARGV[4]))) end`,
  leave: "redis.call('HDEL', KEYS[2], ARGV[2]); redis.call('ZREM', KEYS[3], ARGV[2])",
  // It writes nothing, so that a stop can be confirmed through a Redis that refuses writes.
  instances: `${NOW} local reports = {}
    for _, id in ipairs(redis.call('ZRANGEBYSCORE', KEYS[3], now, '+inf')) do
      reports[#reports + 1] = redis.call('HGET', KEYS[2], id) or nil
    end
    return reports`,
};
