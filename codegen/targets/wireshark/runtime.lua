-- What the generated readers call. Numbers are doubles, so bits are found by arithmetic.

local function pick(condition, chosen, otherwise)
  if condition then return chosen end
  return otherwise
end

-- Bytes beyond the end read as 0.
local function bits_of(data, offset, width)
  local raw, stop = 0, offset + width
  local last = math.ceil(stop / 8)
  for at = math.floor(offset / 8) + 1, last do raw = raw * 256 + (data:byte(at) or 0) end
  return math.floor(raw / 2 ^ (8 * last - stop) % 2 ^ width)
end

local function hex_of(number, digits)
  return string.format("%04x%04x", math.floor(number / 65536), number % 65536):sub(-digits)
end

local function hex_of_bytes(data)
  return (data:gsub(".", function(byte) return string.format("%02x", byte:byte()) end))
end

local function label_of(number, labels) return labels[number] or string.format("%d", number) end

local function flags_of(number, labels)
  local names = {}
  for place = 0, 30 do
    if math.floor(number / 2 ^ place) % 2 == 1 then names[#names + 1] = labels[math.floor(2 ^ place)] end
  end
  return names
end

-- A code below 0 stands for no character.
local function text_of(alphabet, codes)
  local text = ""
  for _, code in ipairs(codes) do
    if code >= 0 then text = text .. alphabet:sub(code + 1, code + 1) end
  end
  return text
end

local function hundredths(value) return math.floor(value * 100 + 0.5) / 100 end

local function speed_of(north, east) return hundredths(math.sqrt(north * north + east * east)) end

local function track_of(north, east)
  if north == 0 and east == 0 then return nil end
  return hundredths(math.deg((math.atan2 or math.atan)(east + 0, north)) % 360) % 360
end

-- Reads bits and bytes in order, and never past the end. `base` is its place in the payload.
local Cursor = {}
Cursor.__index = Cursor

local function malformed(...) error({reason = string.format(...)}) end

function Cursor.new(data, base) return setmetatable({data = data, base = base, bit = 0}, Cursor) end
function Cursor:size() return #self.data end
function Cursor:position() return math.ceil(self.bit / 8) end
function Cursor:seek(position) self.bit = 8 * position end
function Cursor:has_bits(count) return self.bit + count <= 8 * #self.data end
function Cursor:is_at_end() return not self:has_bits(1) end
function Cursor:flag() return self:read(1) == 1 end
function Cursor:rest() return self:take(#self.data - self:position()) end
function Cursor:bytes() return hex_of_bytes(self.data) end
function Cursor:refuse_number(what, number) malformed("%s %d cannot be read", what, number) end

function Cursor:need(count, what)
  if not self:has_bits(count) then malformed("%s: cut short at byte %d", what, #self.data) end
end

function Cursor:read(width)
  self.bit = self.bit + width
  return bits_of(self.data, self.bit - width, width)
end

function Cursor:take(count, what)
  local start = self:position()
  local left = #self.data - start
  if count < 0 then malformed("%s: its length is %d bytes too small for its fields", what, -count) end
  if count > left then malformed("%s: %d bytes are needed, and %d left", what, count, left) end
  self:seek(start + count)
  return Cursor.new(self.data:sub(start + 1, start + count), self.base + start)
end

-- Gives a record the first and last byte that it was read from. One without a key is none.
function Cursor:record_of(read)
  local first = self.base + self:position()
  local record = read()
  if next(record) == nil then return nil end
  record.first_byte, record.last_byte = first, self.base + self:position() - 1
  return record
end

local function group_of(record, key)
  record[key] = record[key] or {}
  return record[key]
end

local function list_of(has_more, read)
  local items = {}
  while has_more(#items) do items[#items + 1] = read() end
  return items
end

local function recovering(record, part, read)
  local is_good, fault = pcall(read)
  if is_good then return end
  if type(fault) ~= "table" then error(fault, 0) end
  record.error, record.data = fault.reason, part:bytes()
end

-- The text up to the next separator or the end, and whether it was a separator.
local function read_dlac(cursor, alphabet)
  local parts = {}
  while cursor:has_bits(6) do
    local code = cursor:read(6) + 1
    local character = alphabet:sub(code, code)
    if character == "\0" or character == "\30" then return table.concat(parts), character == "\30" end
    if character == "\t" then character = string.rep(" ", cursor:has_bits(6) and cursor:read(6) or 0) end
    if character ~= "\26" then parts[#parts + 1] = character end
  end
  return table.concat(parts), false
end

local function dlac_text(cursor, alphabet)
  local text, has_more = read_dlac(cursor, alphabet)
  return has_more and text .. dlac_text(cursor, alphabet) or text
end

local function dlac_word(cursor, alphabet)
  local word = dlac_text(cursor, alphabet)
  return word ~= "" and word or nil
end

-- A record starts on a whole byte if zero bits lead up to one, else right after the last.
local function dlac_records(cursor, alphabet)
  local records = {}
  repeat
    local text, has_more = read_dlac(cursor, alphabet)
    if text ~= "" then records[#records + 1] = text end
    if bits_of(cursor.data, cursor.bit, -cursor.bit % 8) == 0 then cursor:seek(cursor:position()) end
  until not has_more
  return records
end

local function addresses_of(clients)
  local addresses = {}
  for index, client in ipairs(clients) do addresses[index] = client.address end
  return addresses
end

local function expand_runs(runs, across, down)
  local bins = {}
  for _, run in ipairs(runs) do
    for _ = 1, run.num_bins do bins[#bins + 1] = run.bin_value end
  end
  if #bins ~= across * down then malformed("the runs give %d bins, not %d", #bins, across * down) end
  return bins
end

local function set_bit_numbers(first_bits, more_bits, first_width)
  local numbers = {}
  for place = 0, first_width + 8 * #more_bits.data - 1 do
    local later = place - first_width
    local bits = later < 0 and first_bits / 2 ^ place or more_bits.data:byte(math.floor(later / 8) + 1) / 2 ^ (later % 8)
    if math.floor(bits) % 2 == 1 then numbers[#numbers + 1] = place + 1 end
  end
  return numbers
end
