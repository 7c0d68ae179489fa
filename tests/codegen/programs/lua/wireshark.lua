-- Runs the dissector under Lua 5.3 or later, with a stand-in for Wireshark, which has only one version
-- of Lua. Each input line is a packet in hex. Each output line is a JSON list with the name of each
-- tree item and its text in hex.

local function ignore() end
local function whole(number) return assert(math.tointeger(number), "not an integer") end
local function to_hex(text) return (text:gsub(".", function(c) return ("%02x"):format(c:byte()) end)) end
local function from_hex(hex) return (hex:gsub("..", function(pair) return string.char(tonumber(pair, 16)) end)) end

bit = {
  band = function(a, b) return a & b end,
  bor = function(a, b) return a | b end,
  bxor = function(a, b, c) return a ~ b ~ (c or 0) end,
  lshift = function(a, b) return a << b end,
  rshift = function(a, b) return a >> b end,
}

local function joined(low, high) return whole(high) << 32 | whole(low) end
Int64 = {new = function(low, high) return tostring(joined(low, high)) end}
UInt64 = {
  new = function(low, high)
    local n = joined(low, high)
    local tens = (n >> 1) // 5
    return (tens > 0 and tens or "") .. n - 10 * tens
  end,
}

local function new_tvb(data)
  local methods = {raw = function() return data end, len = function() return #data end, offset = function() return 0 end}
  return setmetatable(methods, {
    __call = function(_, first, count)
      first, count = whole(first or 0), whole(count or #data)
      assert(first >= 0 and count >= 0 and first + count <= #data, "the range is out of bounds")
      return {data = data:sub(first + 1, first + count)}
    end,
  })
end

local protocol = {prefs = {}, register_heuristic = ignore}
function Proto() return protocol end
ByteArray = {new = function(hex) return {tvb = function() return new_tvb(from_hex(hex)) end} end}
Pref, ProtoExpert, expert = {bool = ignore}, {new = ignore}, {group = {}, severity = {}}
DissectorTable = {get = function() return {add = ignore} end}

local TEXTS = {
  int32 = function(value) return tostring(whole(value)) end,
  double = function(value) return ("%.17g"):format(value) end,
  bool = function(value) return value and "1" or "0" end,
  bytes = function(_, range) return to_hex(range.data) end,
  none = function() return "" end,
}
ProtoField = setmetatable({}, {
  __index = function(_, kind)
    return function(name) return {name = name, text_of = TEXTS[kind] or tostring} end
  end,
})

local items
local function show(name, text) items[#items + 1] = ('["%s", "%s"]'):format(name, to_hex(text)) end

local tree = {append_text = ignore, set_text = ignore}
function tree:add_proto_expert_info(_, text) show("_ws.expert.message", text) end
function tree:add(field, range, value)
  if field.name then show(field.name, field.text_of(value, range)) end
  return self
end

dofile(arg[1])
for line in io.lines() do
  items = {}
  protocol.init()
  protocol.dissector(new_tvb(from_hex(line)), {number = 1, cols = {}, src_port = 1, dst_port = 1, port_type = 1}, tree)
  print("[" .. table.concat(items, ", ") .. "]")
end
