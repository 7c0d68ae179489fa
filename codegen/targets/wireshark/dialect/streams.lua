-- Reads bits and bytes, as a Kaitai stream does.
--
-- A stream is the range of `data` from `start` up to `stop`, counted from 0. `next` is the first byte
-- that has not been started. Bits `low` up to `high` of the byte before it are unused.

local NO_BYTE = -1
local FRACTION_BITS = {[4] = 23, [8] = 52}

local function new_stream(data, start, stop)
  return Value.new("stream", {data = data, start = start, stop = stop, next = start, low = 0, high = 0})
end

local function overrun(context, stream) return context:fail("the data ends after byte {}", stream.stop) end

function Context:open(bytes)
  return self:expect(bytes, "bytes") and new_stream(bytes.raw, 0, #bytes.raw) or nil
end

function Context:copy(stream)
  if not self:expect(stream, "stream") then return nil end
  local copy = new_stream(stream.data, stream.start, stream.stop)
  copy.next, copy.low, copy.high = stream.next, stream.low, stream.high
  return copy
end

function Context:size(stream) return self:expect(stream, "stream") and stream.stop - stream.start or nil end
function Context:position(stream) return self:expect(stream, "stream") and stream.next - stream.start or nil end

function Context:bit_offset(stream)
  return self:expect(stream, "stream") and 8 * stream.next - stream.high + stream.low or nil
end

function Context:is_at_end(stream)
  return not self:expect(stream, "stream") or (stream.next == stream.stop and stream.low == stream.high)
end

function Context:seek(stream, position)
  if not (self:expect(stream, "stream") and self:expect(position, "integer")) then return end
  if type(position) ~= "number" or position < 0 or position > stream.stop - stream.start then
    return self:fail("the position {} is outside the data", position)
  end
  stream.next, stream.low, stream.high = stream.start + position, 0, 0
end

function Context:take(stream, size)
  if not (self:expect(stream, "stream") and self:expect(size, "integer")) then return nil end
  if Integer.is_negative(size) then return self:fail("its size is {}", size) end
  if type(size) ~= "number" or size > stream.stop - stream.next then return overrun(self, stream) end
  local start = stream.next
  stream.next, stream.low, stream.high = start + size, 0, 0
  return new_stream(stream.data, start, stream.next)
end

function Context:take_rest(stream)
  return self:expect(stream, "stream") and self:take(stream, stream.stop - stream.next) or nil
end

function Context:take_until(stream, terminator, includes, consumes, is_required)
  if not self:expect(stream, "stream") then return nil end
  local found = stream.data:find(string.char(terminator), stream.next + 1, true)
  if not found or found > stream.stop then
    if is_required then self:fail("its terminator is missing") end
    return self:take_rest(stream)
  end
  local taken = self:take(stream, found - 1 - stream.next)
  if includes then taken.stop = taken.stop + 1 end
  if consumes then stream.next = stream.next + 1 end
  return taken
end

function Context:trim(stream, padding, terminator, includes)
  if not self:expect(stream, "stream") then return nil end
  while stream.stop > stream.start and stream.data:byte(stream.stop) == padding do stream.stop = stream.stop - 1 end
  return terminator == NO_BYTE and stream or self:take_until(stream, terminator, includes, true, false)
end

function Context:contents(stream)
  return self:expect(stream, "stream") and Value.bytes(stream.data:sub(stream.start + 1, stream.stop)) or nil
end

function Context:read_bits(stream, width, is_little_endian)
  if not self:expect(stream, "stream") then return nil end
  if width > 8 * (stream.stop - stream.next) + stream.high - stream.low then return overrun(self, stream) end
  local number, done = 0, 0
  while done < width do
    if stream.low == stream.high then stream.next, stream.low, stream.high = stream.next + 1, 0, 8 end
    local count = math.min(width - done, stream.high - stream.low)
    local lowest = is_little_endian and stream.low or stream.high - count
    local part = math.floor(stream.data:byte(stream.next) / 2 ^ lowest) % 2 ^ count
    local weight = is_little_endian and done or width - done - count
    if is_little_endian then stream.low = stream.low + count else stream.high = lowest end
    number, done = Integer.add(number, Integer.from_double(part * 2 ^ weight)), done + count
  end
  return self:ok() and number or nil
end

-- Returns a number's bytes with the most significant one first.
local function big_endian(context, stream, size, is_little_endian)
  local bytes = context:contents(context:take(stream, size))
  return bytes and (is_little_endian and bytes.raw:reverse() or bytes.raw)
end

function Context:read_integer(stream, size, is_little_endian, is_signed)
  local data = big_endian(self, stream, size, is_little_endian)
  if not data then return nil end
  local number = is_signed and data:byte() >= 128 and -1 or 0
  for at = 1, size do number = Integer.add(Integer.multiply(number, 256), data:byte(at)) end
  return number
end

-- Decodes IEEE 754 by hand, because Lua 5.2 has no `string.unpack`.
function Context:read_real(stream, size, is_little_endian)
  local data = big_endian(self, stream, size, is_little_endian)
  if not data then return nil end
  local fraction_bits = FRACTION_BITS[size]
  local exponent_bits = 8 * size - 1 - fraction_bits
  local exponent, bias = bits_of(data, 1, exponent_bits), 2 ^ (exponent_bits - 1) - 1
  local fraction = bits_of(data, 1 + exponent_bits, fraction_bits - 16) * 65536 + bits_of(data, 8 * size - 16, 16)
  local magnitude
  if exponent > 2 * bias then magnitude = fraction == 0 and math.huge or 0.0 / 0.0
  elseif exponent == 0 then magnitude = fraction / 2 ^ fraction_bits * 2 ^ (1 - bias)
  else magnitude = (1 + fraction / 2 ^ fraction_bits) * 2 ^ (exponent - bias) end
  return Value.real(data:byte() >= 128 and -magnitude or magnitude)
end
