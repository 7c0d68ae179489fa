-- Creates, tests and compares values, and gives access to lists and maps.

local UNORDERED, CHUNK = 2, 1024
local CONSTANTS = {NaN = 0.0 / 0.0, Infinity = math.huge, ["-Infinity"] = -math.huge}
local kind_of = Value.kind

function Context:absent() return nil end
function Context:flag(truth) return truth end
function Context:integer(number) return number end
function Context:real(number) return Value.real(number) end
function Context:text(characters) return characters end
function Context:new_map() return Value.new("map", {}) end
function Context:new_list() return Value.new("list", {}) end
function Context:has(value) return value ~= nil end
function Context:is_true(value) return value == true end
function Context:is_map(value) return kind_of(value) == "map" end

function Context:from_hex(digits)
  return Value.bytes((digits:gsub("..", function(pair) return string.char(tonumber(pair, 16)) end)))
end

-- A reader calls this only for a real constant that has no portable literal. The decimal point is
-- removed, because `tonumber` would expect the one of the user's locale.
function Context:as_number(text)
  local whole, fraction, exponent = text:match("^(-?%d+)%.?(%d*)e?(.*)$")
  return Value.real(CONSTANTS[text] or tonumber(whole .. fraction .. "e" .. (tonumber(exponent) or 0) - #fraction))
end

local function is_number(value) return kind_of(value) == "integer" or kind_of(value) == "real" end

local function order_of(a, b) return a < b and -1 or a > b and 1 or a == b and 0 or UNORDERED end

local function compare_numbers(left, right)
  local order = order_of(Value.to_double(left), Value.to_double(right))
  if order ~= 0 or type(left) == "number" or type(right) == "number" then return order end
  if kind_of(left) == "real" and kind_of(right) == "real" then return 0 end
  -- A large integer may have been rounded to the other number.
  local function exact(number) return kind_of(number) == "real" and Integer.from_double(number.raw) or number end
  return Integer.compare(exact(left), exact(right))
end

-- Lua's own `<` would follow the user's locale. UTF-8 has the same order as its code points.
local function compare_strings(left, right)
  local first, last = 1, math.min(#left, #right)
  while first + CHUNK < last and left:sub(first, first + CHUNK) == right:sub(first, first + CHUNK) do first = first + CHUNK end
  for at = first, last do
    if left:byte(at) ~= right:byte(at) then return order_of(left:byte(at), right:byte(at)) end
  end
  return order_of(#left, #right)
end

function Context:equal(left, right)
  if type(left) ~= "table" and type(right) ~= "table" then return left == right end
  if is_number(left) and is_number(right) then return compare_numbers(left, right) == 0 end
  return kind_of(left) == "bytes" and kind_of(right) == "bytes" and left.raw == right.raw
end

function Context:is_close(left, right)
  if self:equal(left, right) then return true end
  if not (is_number(left) and is_number(right)) then return false end
  if kind_of(left) == "integer" and kind_of(right) == "integer" then return false end
  local a, b = Value.to_double(left), Value.to_double(right)
  if a ~= a or b ~= b then return a ~= a and b ~= b end
  local largest = math.max(math.abs(a), math.abs(b))
  return largest < math.huge and math.abs(a - b) <= math.max(1e-12 * largest, 1e-6)
end

function Context:compare(left, right)
  local kind = kind_of(left)
  if kind == "text" or kind == "bytes" or kind == "flag" then
    if not self:expect(right, kind) then return UNORDERED end
    if kind == "flag" then return order_of(left and 1 or 0, right and 1 or 0) end
    return kind == "text" and compare_strings(left, right) or compare_strings(left.raw, right.raw)
  end
  local are_numbers = self:expect(left, "integer", "real") and self:expect(right, "integer", "real")
  return are_numbers and compare_numbers(left, right) or UNORDERED
end

function Context:peek(owner, key)
  if kind_of(owner) == "map" then return owner[key] end
  return nil
end

function Context:get(owner, key)
  local value = self:peek(owner, key)
  if value == nil then self:fail(MISSING) end
  return value
end

-- A map does not keep the order of its keys. The tree shows them in the order of `MEMBERS`.
function Context:put(owner, key, value)
  if kind_of(owner) == "map" then owner[key] = self:counted(value) end
end

function Context:append(items, value)
  if value ~= nil and self:expect(items, "list") then items[#items + 1] = self:counted(value) end
  return items
end

function Context:length(value)
  if kind_of(value) ~= "text" then return self:expect(value, "list", "bytes") and Value.length(value) or nil end
  -- This call costs no steps, so a long text must not be counted again each time.
  self.text_lengths[value] = self.text_lengths[value] or Value.length(value)
  return self.text_lengths[value]
end

function Context:item(items, index)
  if not (self:expect(items, "list", "bytes") and self:expect(index, "integer")) then return nil end
  if type(index) ~= "number" or index < 0 or index >= Value.length(items) then
    return self:fail("the list has no item {}", index)
  end
  if kind_of(items) == "bytes" then return items.raw:byte(index + 1) end
  return items[index + 1]
end

function Context:last(items)
  if not self:expect(items, "list", "bytes") then return nil end
  return self:item(items, Value.length(items) - 1)
end

function Context:extreme(items, sign)
  local best = self:item(items, 0)
  if best == nil then return nil end
  for index = 0, Value.length(self:counted(items)) - 1 do
    local each = self:item(items, index)
    if self:compare(each, best) == sign then best = each end
  end
  return best
end

function Context:find(items, wanted)
  if not self:expect(items, "list", "bytes") then return nil end
  for index = 0, Value.length(self:counted(items)) - 1 do
    if self:is_close(self:item(items, index), wanted) then return index end
  end
  return -1
end
