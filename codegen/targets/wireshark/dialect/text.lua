-- Operations on texts and bytes. An encoding is ASCII, UTF-8 or ISO-8859-1.

local MAX_DIGITS = 200
local NOT_ASCII = "[\128-\255]"
-- The well-formed sequences of more than one byte, from Table 3-7 of the Unicode Standard.
local SEQUENCES = {
  "^[\194-\223][\128-\191]",
  "^\224[\160-\191][\128-\191]",
  "^[\225-\236\238\239][\128-\191][\128-\191]",
  "^\237[\128-\159][\128-\191]",
  "^\240[\144-\191][\128-\191][\128-\191]",
  "^[\241-\243][\128-\191][\128-\191][\128-\191]",
  "^\244[\128-\143][\128-\191][\128-\191]",
}

local function is_utf8(data)
  local at = data:find(NOT_ASCII)
  while at do
    local last
    for _, sequence in ipairs(SEQUENCES) do last = last or select(2, data:find(sequence, at)) end
    if not last then return false end
    at = data:find(NOT_ASCII, last + 1)
  end
  return true
end

local function from_latin1(byte) return string.char(192 + math.floor(byte:byte() / 64), 128 + byte:byte() % 64) end
local function to_latin1(character) return string.char(Value.code_point(character)) end

function Context:decode(bytes, encoding)
  if not self:expect(bytes, "bytes") then return nil end
  local data = self:counted(bytes).raw
  if encoding == "ISO-8859-1" then return (data:gsub(NOT_ASCII, from_latin1)) end
  if not data:find(NOT_ASCII) or (encoding == "UTF-8" and is_utf8(data)) then return data end
  return self:fail("the bytes {} are not " .. encoding .. " text", bytes)
end

function Context:encode(text, encoding)
  if not self:expect(text, "text") then return nil end
  self:counted(text)
  if encoding == "UTF-8" then return Value.bytes(text) end
  if text:find(encoding == "ASCII" and NOT_ASCII or "[\196-\255]") then
    return self:fail("{} cannot be written in " .. encoding, text)
  end
  return Value.bytes((text:gsub(Value.CHARACTER, to_latin1)))
end

local function characters_of(text)
  local characters = {}
  for character in text:gmatch(Value.CHARACTER) do characters[#characters + 1] = character end
  return characters
end

-- A negative index counts from the end.
local function clamped(index, length)
  index = Integer.to_double(index)
  return index < 0 and math.max(index + length, 0) or math.min(index, length)
end

function Context:substring(text, start, stop)
  if not (self:expect(text, "text") and self:expect(start, "integer") and self:expect(stop, "integer")) then return nil end
  local characters = characters_of(self:counted(text))
  return table.concat(characters, "", clamped(start, #characters) + 1, clamped(stop, #characters))
end

function Context:reverse(text)
  if not self:expect(text, "text") then return nil end
  return (self:counted(text):gsub(Value.CHARACTER, string.reverse):reverse())
end

function Context:parse_integer(text, radix)
  if not (self:expect(text, "text") and self:expect(radix, "integer")) then return nil end
  local sign, digits = text:match("^[ \t-\r]*([-+]?)([0-9a-zA-Z]+)[ \t-\r]*$")
  local is_valid = digits and #digits <= MAX_DIGITS and type(radix) == "number" and 2 <= radix and radix <= 36
  local n = 0
  for character in (is_valid and digits or ""):gmatch(".") do
    local digit = tonumber(character, 36)
    is_valid = is_valid and digit < radix
    -- A number that is already too large stops growing, so that it cannot wrap around.
    if Integer.fits(n, INTEGER_BITS + 1) then n = Integer.add(Integer.multiply(n, radix), digit) end
  end
  if not is_valid then return self:fail("{} is not an integer", text) end
  return self:in_range(sign == "-" and Integer.subtract(0, n) or n)
end

function Context:decimal(number)
  return self:expect(number, "integer") and Integer.to_text(number, 10) or nil
end

function Context:hexadecimal(number, digits)
  if not self:expect(number, "integer") then return nil end
  local text = Integer.to_text(number, 16)
  return string.rep("0", digits - #text) .. text
end

function Context:bytes_of(items)
  if not self:expect(items, "list") then return nil end
  for _, item in ipairs(items) do
    if not self:expect(item, "integer") then return nil end
  end
  local characters = {}
  for index, item in ipairs(items) do
    if type(item) ~= "number" or item < 0 or item > 255 then return self:fail("{} is not a byte", item) end
    characters[index] = string.char(item)
  end
  return Value.bytes(table.concat(characters))
end
