/** What every script starts with. KEYS[1] is the start of an index's keys, and ARGV[1] the input as JSON. */
const COMMON = `
local call, input = redis.call, cjson.decode(ARGV[1])
local function key(name) return KEYS[1] .. name end
local jobs, orders, since, line = key('jobs'), key('orders'), key('since'), key('line')
local walks, behind, again, tries = key('walks'), key('behind'), key('again'), key('tries')
local owners, batches = key('owners'), key('batches')
local parked, reasons, parkedAt = key('parked'), key('reasons'), key('parked-at')

local time = call('TIME')
local now = math.max(time[1] * 1000000 + time[2], tonumber(call('GET', key('clock'))) or 0)
local function tick()
  now = now + 1
  call('SET', key('clock'), now)
  return now
end

local function actionOf(job) return string.match(job, '^{"action":"(%a+)') end
local function isOverride(action) return action == 'add' or action == 'remove' end
local function isTableWalk(action) return action == 'range' or action == 'resync' end
local function lowest(set) return tonumber(call('ZRANGE', set, 0, 0, 'WITHSCORES')[2]) end

local function own(id, batch)
  call('ZREM', line, id)
  call('HSET', owners, id, batch)
  call('SADD', key('batch:' .. batch), id)
end

local function disown(id)
  local batch = call('HGET', owners, id)
  if batch then call('SREM', key('batch:' .. batch), id) end
  call('HDEL', owners, id)
  call('HDEL', again, id)
end

-- Walks over a table come last: they hold up no change, and put only a few chunks of rows in line at a time.
local function release(id)
  disown(id)
  call('ZREM', behind, id)
  call('ZADD', line, 'NX', tick() + (isTableWalk(actionOf(call('HGET', jobs, id))) and 2 ^ 52 or 0), id)
end

-- A job whose twin is running is noted in "again", and joins the line when that has ended.
local function put(id, job, from, order)
  if order >= (tonumber(call('HGET', orders, id)) or 0) then
    call('HSET', jobs, id, job)
    call('HSET', orders, id, order)
    local action = actionOf(job)
    if action ~= 'sync' and not isOverride(action) then call('ZADD', walks, order, id) end
  end
  call('ZADD', since, math.min(from, tonumber(call('ZSCORE', since, id)) or from), id)
  local batch = call('HGET', owners, id)
  if batch and call('HGET', batches, batch) ~= '' then
    call('HSET', again, id, math.min(from, tonumber(call('HGET', again, id)) or from))
  else
    release(id)
  end
end

local function unpark(id)
  if call('ZREM', parkedAt, id) == 0 then return false end
  call('HDEL', parked, id)
  call('HDEL', reasons, id)
  return true
end

-- An earlier walk may still reach the row of an override, and would undo it. So overrides wait behind walks.
local function firstWalk() return lowest(walks) or math.huge end
local function due()
  return call('ZCARD', line) > 0 or (lowest(behind) or math.huge) < firstWalk()
end
`;

const add = `
for _, entry in ipairs(input) do
  local order = tick()
  put(entry[1], entry[2], order, order)
end
`;

/** A batch that runs again, after a failure or a stall, gets the entries that it had. */
const claim = `
local taken, room, walk = {}, input.size, firstWalk()
local function take(id)
  local job, order = call('HGET', jobs, id), tonumber(call('HGET', orders, id))
  local action = actionOf(job)
  if isOverride(action) and walk <= order then
    disown(id)
    call('ZREM', line, id)
    call('ZADD', behind, order, id)
    return
  end
  own(id, input.batch)
  call('HDEL', again, id)
  taken[#taken + 1] = { id, job, tonumber(call('ZSCORE', since, id)), order, tonumber(call('HGET', tries, id)) or 0 }
  room = isTableWalk(action) and 0 or room - 1
end

for _, id in ipairs(call('SMEMBERS', key('batch:' .. input.batch))) do take(id) end
if #taken == 0 then
  for _, id in ipairs(call('ZRANGE', behind, 0, room - 1)) do
    if tonumber(call('ZSCORE', behind, id)) < walk then release(id) end
  end
  for _, id in ipairs(call('ZRANGE', line, 0, room - 1)) do
    if room > 0 then take(id) end
  end
end
if #taken > 0 then call('HSET', batches, input.batch, input.token) else call('HDEL', batches, input.batch) end
return { due() and 1 or 0, taken }
`;

/** Entries that are to be tried again stay with the batch, whose token is empty until then. */
const finish = `
if call('HGET', batches, input.batch) ~= input.token then return { 0, 0, {} } end
local changed, parkedNow = {}, {}
local function leave(id)
  changed[id] = call('HGET', again, id)
  call('HDEL', tries, id)
  if changed[id] then
    call('ZADD', since, changed[id], id)
    return release(id)
  end
  disown(id)
  call('HDEL', jobs, id)
  call('HDEL', orders, id)
  call('ZREM', since, id)
  call('ZREM', walks, id)
end

for _, id in ipairs(input.done) do
  unpark(id)
  leave(id)
end
for _, id in ipairs(input.undone) do release(id) end
for _, entry in ipairs(input.failed) do
  local id = entry.id
  -- A walk can fail a row that was not in the batch.
  if call('HGET', owners, id) ~= input.batch then
    local queued = call('HEXISTS', jobs, id) == 1
    put(id, entry.job, entry.since, entry.order)
    if not queued then own(id, input.batch) end
  end
  if call('HGET', owners, id) == input.batch then
    if call('HINCRBY', tries, id, 1) >= input.attempts then
      call('HSET', parked, id, entry.job)
      call('HSET', reasons, id, entry.reason)
      call('ZADD', parkedAt, tick(), id)
      parkedNow[#parkedNow + 1] = id
      leave(id)
    elseif call('HEXISTS', again, id) == 1 then
      release(id)
    end
  end
end
for _, entry in ipairs(input.next) do
  if not changed[entry.id] then put(entry.id, entry.job, entry.since, entry.order) end
end

local left = call('SCARD', key('batch:' .. input.batch))
if left > 0 then call('HSET', batches, input.batch, '') else call('HDEL', batches, input.batch) end
return { due() and 1 or 0, left, parkedNow }
`;

/** Frees the entries of batches whose BullMQ job somebody has removed. */
const recover = `
for _, batch in ipairs(call('HKEYS', batches)) do
  if call('EXISTS', input.jobKeys .. batch) == 0 then
    for _, id in ipairs(call('SMEMBERS', key('batch:' .. batch))) do release(id) end
    call('HDEL', batches, batch)
  end
end
return due() and 1 or 0
`;

const count = `
return { now, call('ZCARD', since), lowest(since) or now, call('ZCARD', parkedAt) }
`;

const listParked = `
local found = {}
for _, id in ipairs(input.ids or call('ZRANGE', parkedAt, 0, input.limit - 1)) do
  local at = tonumber(call('ZSCORE', parkedAt, id))
  if at then found[#found + 1] = { id, call('HGET', parked, id), call('HGET', reasons, id), at } end
end
return found
`;

/** A job of the same row that is already queued is newer than the parked one, and stands in for it. */
const takeParked = `
local taken = 0
for _, id in ipairs(input.ids or call('ZRANGEBYSCORE', parkedAt, 0, input.before, 'LIMIT', 0, input.limit)) do
  local job = call('HGET', parked, id)
  if job then
    if input.retry and call('HEXISTS', jobs, id) == 0 then
      local order = tick()
      put(id, job, order, order)
    end
    unpark(id)
    taken = taken + 1
  end
end
return taken
`;

const BODIES = { add, claim, finish, recover, count, listParked, takeParked };

export type ScriptName = keyof typeof BODIES;

export const SCRIPTS = Object.entries(BODIES).map(([name, body]) => [name as ScriptName, COMMON + body] as const);
