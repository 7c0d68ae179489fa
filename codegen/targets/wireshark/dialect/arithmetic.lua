-- Arithmetic with Kaitai's rules: division rounds down, and a remainder has the divisor's sign.

local kind_of, to_double = Value.kind, Value.to_double

-- Returns an integer, or fails if it is too large.
function Context:in_range(n)
  if Integer.fits(n, INTEGER_BITS) then return n end
  return self:fail("an integer in it needs more than {} bits", INTEGER_BITS)
end

local function apply(context, of_integers, of_doubles, left, right)
  if not (context:expect(left, "integer", "real") and context:expect(right, "integer", "real")) then return nil end
  if kind_of(left) == "integer" and kind_of(right) == "integer" then return context:in_range(of_integers(left, right)) end
  return Value.real(of_doubles(to_double(left), to_double(right)))
end

local function plus(a, b) return a + b end
local function minus(a, b) return a - b end
local function times(a, b) return a * b end
local function over(a, b) return a / b end
local function integer_remainder(a, b) return (select(2, Integer.divide(a, b))) end

-- Lua's own `%` is not exact in version 5.2.
local function real_remainder(a, b)
  local remainder = math.fmod(a, b)
  if remainder == 0 then return (b < 0 and -1 or 1) / math.huge end
  return (remainder < 0) ~= (b < 0) and remainder + b or remainder
end

function Context:add(left, right)
  if kind_of(left) ~= "text" then return apply(self, Integer.add, plus, left, right) end
  return self:expect(right, "text") and self:ok() and self:counted(left .. right) or nil
end

function Context:subtract(left, right) return apply(self, Integer.subtract, minus, left, right) end
function Context:multiply(left, right) return apply(self, Integer.multiply, times, left, right) end

local function divide(context, of_integers, of_doubles, left, right)
  if context:equal(right, 0) then return context:fail("it divides by zero") end
  return apply(context, of_integers, of_doubles, left, right)
end

function Context:divide(left, right) return divide(self, Integer.divide, over, left, right) end
function Context:modulo(left, right) return divide(self, integer_remainder, real_remainder, left, right) end

function Context:truncate(number)
  if not self:expect(number, "integer", "real") then return nil end
  if kind_of(number) == "integer" then return number end
  local magnitude = math.abs(number.raw)
  if magnitude ~= magnitude or magnitude == math.huge then return self:fail("{} cannot be converted to an integer", number) end
  magnitude = math.min(magnitude - math.fmod(magnitude, 1), 2 ^ INTEGER_BITS)
  return self:in_range(Integer.from_double(number.raw < 0 and -magnitude or magnitude))
end

local function are_integers(context, left, right)
  return context:expect(left, "integer") and context:expect(right, "integer")
end

local function bitwise(context, operation, left, right)
  return are_integers(context, left, right) and Integer.bitwise(operation, left, right) or nil
end

function Context:bit_and(left, right) return bitwise(self, bit.band, left, right) end
function Context:bit_or(left, right) return bitwise(self, bit.bor, left, right) end
function Context:bit_xor(left, right) return bitwise(self, bit.bxor, left, right) end

local function shift(context, operation, left, count)
  if not are_integers(context, left, count) then return nil end
  if Integer.is_negative(count) then return context:fail("it shifts by {} bits", count) end
  return context:in_range(operation(left, Integer.from_double(2 ^ math.min(to_double(count), INTEGER_BITS))))
end

function Context:shift_left(left, count) return shift(self, Integer.multiply, left, count) end
function Context:shift_right(left, count) return shift(self, Integer.divide, left, count) end
