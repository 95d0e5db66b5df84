/**
 * The backlog of one index. KEYS[1] is the start of its keys, and ARGV[1] the input as JSON. Each script answers with
 * its result, the present time, and the time at which the next entry is due.
 */
const COMMON = `
local call, input = redis.call, cjson.decode(ARGV[1])
local function key(name) return KEYS[1] .. name end
local waiting, running, line = key('waiting'), key('running'), key('line')
local ages, walks, batches, parked = key('ages'), key('walks'), key('batches'), key('parked')

local time = call('TIME')
local now = math.max(time[1] * 1000000 + time[2], tonumber(call('GET', key('clock'))) or 0)
local function tick()
  now = now + 1
  call('SET', key('clock'), now)
  return string.format('%.0f', now)
end
local function lowest(set) return tonumber(call('ZRANGE', set, 0, 0, 'WITHSCORES')[2]) end

local function member(hash, id) return hash == running and '*' .. id or id end
local function write(hash, entry)
  call('HSET', hash, entry.id, cjson.encode(entry))
  call('ZADD', ages, entry.since, member(hash, entry.id))
  if entry.walk then call('ZADD', walks, entry.position, member(hash, entry.id)) end
end
local function take(hash, id)
  local text = call('HGET', hash, id)
  if not text then return nil end
  call('HDEL', hash, id)
  call('ZREM', ages, member(hash, id))
  call('ZREM', walks, member(hash, id))
  return cjson.decode(text)
end

-- An entry whose twin is running joins the line when that has ended.
local function lineUp(id, delay)
  if call('HEXISTS', waiting, id) == 0 or call('HEXISTS', running, id) == 1 then return end
  local due = tick() + 1000 * delay
  call('ZADD', line, math.min(due, tonumber(call('ZSCORE', line, id)) or due), id)
end

local function put(entry, delay)
  local twin = take(waiting, entry.id)
  if twin then
    if tonumber(twin.position) > tonumber(entry.position) then entry, twin = twin, entry end
    if tonumber(twin.since) < tonumber(entry.since) then entry.since = twin.since end
    entry.attempts = math.max(entry.attempts, twin.attempts)
  end
  write(waiting, entry)
  lineUp(entry.id, delay)
end

-- Nothing, if the batch has lost the entry to another worker.
local function takeFrom(batch, id)
  return call('SREM', key('batch:' .. batch), id) == 1 and take(running, id)
end

-- A parked row is a failed job of BullMQ, which has no call that adds one. These are the fields that it writes itself.
local function unpark(id, jobId)
  local current = call('HGET', parked, id)
  jobId = jobId or current
  if jobId == current then call('HDEL', parked, id) end
  if jobId and call('ZREM', input.bull .. 'failed', jobId) == 1 then call('DEL', input.bull .. jobId) end
end
local function park(entry, reason, at)
  local jobId, ms = input.parkedPrefix .. tick(), math.floor(at / 1000)
  local data = string.format('{"v":2,"index":%s,"job":%s,"position":%s}', cjson.encode(input.index), entry.job, entry.position)
  unpark(entry.id)
  call('HSET', parked, entry.id, jobId)
  call('HSET', input.bull .. jobId, 'name', input.index, 'data', data, 'opts', '{"removeOnComplete":true}',
    'timestamp', ms, 'processedOn', ms, 'finishedOn', ms, 'failedReason', reason, 'atm', entry.attempts)
  call('ZADD', input.bull .. 'failed', ms, jobId)
  call('XADD', input.bull .. 'events', 'MAXLEN', '~', 10000, '*', 'event', 'failed', 'jobId', jobId, 'failedReason', reason)
end

-- A batch holds its entries for as long as its BullMQ job holds its lock.
local function freeAbandoned()
  for _, batch in ipairs(call('HKEYS', batches)) do
    if call('GET', input.bull .. call('HGET', batches, batch) .. ':lock') ~= batch then
      for _, id in ipairs(call('SMEMBERS', key('batch:' .. batch))) do put(takeFrom(batch, id), 0) end
      call('HDEL', batches, batch)
    end
  end
end

local function answer(result) return { result, now, lowest(line) } end
`;

const update = `
for _, id in ipairs(input.done or {}) do
  if takeFrom(input.batch, id) then unpark(id) end
  lineUp(id, 0)
end
for _, id in ipairs(input.released or {}) do
  local entry, changed = takeFrom(input.batch, id), call('HEXISTS', waiting, id) == 1
  if entry then put(entry, changed and 0 or input.delay) end
end
for _, row in ipairs(input.unparked or {}) do unpark(row.id, row.jobId) end
for _, new in ipairs(input.added or {}) do
  local entry = new.entry
  entry.since = entry.since or tick()
  entry.position = entry.position or entry.since
  if new.reason then park(entry, new.reason, now) else put(entry, new.delay or 0) end
end
return answer(0)
`;

/**
 * The earliest walk is read in the same step, since the rows that it leads to would otherwise slip between. It gives 0
 * while format 1 has entries, since those may have to go first.
 */
const claim = `
if call('EXISTS', input.v1 .. 'since') == 1 then return answer(0) end
freeAbandoned()
local taken = {}
for _, id in ipairs(call('ZRANGEBYSCORE', line, 0, now, 'LIMIT', 0, input.limit)) do
  call('ZREM', line, id)
  write(running, take(waiting, id))
  call('SADD', key('batch:' .. input.batch), id)
  taken[#taken + 1] = call('HGET', running, id)
end
if #taken > 0 then call('HSET', batches, input.batch, input.jobId) end
local walk = call('ZRANGE', walks, 0, 0)[1]
return answer({ taken, { walk and (call('HGET', waiting, walk) or call('HGET', running, string.sub(walk, 2))) } })
`;

/** It counts the backlog of format 1 too, and leaves that to old workers. */
const count = `
freeAbandoned()
local oldest = math.min(lowest(ages) or now, lowest(input.v1 .. 'since') or now)
return answer({ call('ZCARD', ages) + call('ZCARD', input.v1 .. 'since'), oldest, call('ZCARD', input.v1 .. 'parked-at') })
`;

/** Moves a page of format 1 over, and says how much that was. An old worker then finds its batch gone. */
const upgrade = `
local function old(name) return input.v1 .. name end
local function move(id, hashes, sets)
  local job = call('HGET', old(hashes[1]), id)
  for _, name in ipairs(hashes) do call('HDEL', old(name), id) end
  for _, name in ipairs(sets) do call('ZREM', old(name), id) end
  local action = cjson.decode(job).action
  return { id = id, job = job, attempts = 0, walk = action ~= 'sync' and action ~= 'add' and action ~= 'remove' }
end

local failed = call('ZRANGE', old('parked-at'), 0, input.limit - 1)
for _, id in ipairs(failed) do
  local at, reason = call('ZSCORE', old('parked-at'), id), call('HGET', old('reasons'), id)
  local entry = move(id, { 'parked', 'reasons' }, { 'parked-at' })
  entry.position = string.format('%.0f', at)
  park(entry, reason, tonumber(at))
end
if input.parkedOnly then return answer(#failed) end

for _, batch in ipairs(call('HKEYS', old('batches'))) do call('DEL', old('batch:' .. batch)) end
call('DEL', old('batches'))
local queued = call('ZRANGE', old('since'), 0, input.limit - 1)
for _, id in ipairs(queued) do
  local since, position = call('ZSCORE', old('since'), id), call('HGET', old('orders'), id)
  local entry = move(id, { 'jobs', 'orders', 'tries', 'owners', 'again' }, { 'since', 'line', 'walks', 'behind' })
  entry.since, entry.position = string.format('%.0f', since), string.format('%.0f', position)
  put(entry, 0)
end
return answer(#failed + #queued)
`;

const BODIES = { update, claim, count, upgrade };

export type ScriptName = keyof typeof BODIES;

export const SCRIPTS = Object.entries(BODIES).map(([name, body]) => [name as ScriptName, COMMON + body] as const);
