-- The representation of values, and their form in an error message.
--
-- An absent value is nil, a flag is a boolean, and a text is a string in UTF-8. `integers.lua`
-- describes integers. Any other value is a table whose metatable names its kind. A real and bytes keep
-- their number or string in `raw`.

local MAX_QUOTED_LENGTH = 40
local NATIVE_KINDS = {["nil"] = "absent", boolean = "flag", number = "integer", string = "text"}
local ESCAPES = {["\t"] = "\\t", ["\n"] = "\\n", ["\r"] = "\\r", ["\\"] = "\\\\"}

local METATABLES = {}
for _, kind in ipairs({"real", "bytes", "list", "map", "stream"}) do METATABLES[kind] = {kind = kind} end

Value.CHARACTER = "[^\128-\191][\128-\191]*"

function Value.new(kind, contents) return setmetatable(contents, METATABLES[kind]) end
function Value.real(number) return Value.new("real", {raw = number}) end
function Value.bytes(data) return Value.new("bytes", {raw = data}) end
function Value.kind(value) return NATIVE_KINDS[type(value)] or getmetatable(value).kind end

function Value.to_double(number)
  return Value.kind(number) == "real" and number.raw or Integer.to_double(number)
end

-- Returns the number of items, bytes or code points, or nil for any other kind.
function Value.length(value)
  local kind = Value.kind(value)
  if kind == "text" then return (select(2, value:gsub("[^\128-\191]", ""))) end
  return kind == "list" and #value or kind == "bytes" and #value.raw or nil
end

function Value.code_point(character)
  local code = character:byte()
  if #character > 1 then code = code % 2 ^ (7 - #character) end
  for at = 2, #character do code = code * 64 + character:byte(at) % 64 end
  return code
end

-- Returns the shortest form that reads back exactly.
local function quoted_real(number)
  if number ~= number then return "nan" end
  if number < 0 or 1 / number < 0 then return "-" .. quoted_real(math.abs(number)) end
  if number == math.huge then return "inf" end
  for decimals = 0, 16 do
    local text = string.format("%." .. decimals .. "e", number)
    if tonumber(text) == number or decimals == 16 then
      local exponent = tonumber(text:match("e(.*)"))
      if exponent < -4 or exponent >= 16 then return text end
      return string.format("%." .. math.max(1, decimals - exponent) .. "f", number)
    end
  end
end

-- Escapes all but printable ASCII, so that received text cannot control a terminal.
local function quoted_text(text)
  local quote = text:find("'", 1, true) and not text:find('"', 1, true) and '"' or "'"
  local escaped = text:gsub(Value.CHARACTER, function(character)
    local code = Value.code_point(character)
    if character == quote then return "\\" .. quote end
    if ESCAPES[character] or (32 <= code and code < 127) then return ESCAPES[character] end
    return string.format(code < 0x100 and "\\x%02x" or code < 0x10000 and "\\u%04x" or "\\U%08x", code)
  end)
  return quote .. escaped .. quote
end

local QUOTERS = {
  integer = function(n) return Integer.to_text(n, 10) end,
  real = function(real) return quoted_real(real.raw) end,
  text = quoted_text,
  bytes = function(bytes) return bytes.raw == "" and "no bytes" or hex_of_string(bytes.raw) end,
  list = function() return "a list" end,
  map = function() return "an object" end,
}

function Value.quoted(value)
  local text = (QUOTERS[Value.kind(value)] or tostring)(value)
  return #text <= MAX_QUOTED_LENGTH and text or text:sub(1, MAX_QUOTED_LENGTH) .. "..."
end
