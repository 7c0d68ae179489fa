-- Exact integers for Lua 5.2, whose numbers are doubles, and for later versions.
--
-- An integer whose magnitude is below 2^53 is a Lua number. Any other is a table of 24-bit limbs in
-- two's complement, lowest first. The limbs can hold the product of two 128-bit integers, so a caller
-- can compute a result first and then ask whether it `fits`.

local LIMBS, BASE, EXACT = 11, 2 ^ 24, 2 ^ 53
local DIGITS = "0123456789abcdef"
local Large = {kind = "integer"}

local function is_small(n) return type(n) == "number" and -EXACT < n and n < EXACT end

-- Also accepts a whole double of any magnitude that the limbs can hold.
local function limbs_of(n)
  if type(n) == "table" then return n end
  local limbs = {}
  for at = 1, LIMBS do
    limbs[at] = n % BASE
    n = (n - limbs[at]) / BASE
  end
  return limbs
end

-- Propagates the carries, and returns a Lua number if the value is small.
local function normalized(limbs)
  local carry = 0
  for at = 1, LIMBS do
    local sum = limbs[at] + carry
    limbs[at] = sum % BASE
    carry = (sum - limbs[at]) / BASE
  end
  local n = limbs[LIMBS] >= BASE / 2 and -1 or 0
  for at = LIMBS, 1, -1 do n = n * BASE + limbs[at] end
  return is_small(n) and n or setmetatable(limbs, Large)
end

local function combined(left, right, operation)
  local a, b, limbs = limbs_of(left), limbs_of(right), {}
  for at = 1, LIMBS do limbs[at] = operation(a[at], b[at]) end
  return normalized(limbs)
end

local function plus(a, b) return a + b end
local function minus(a, b) return a - b end

-- The double must be whole, with a magnitude of at most 2^256. Adding 0 turns -0 into 0.
function Integer.from_double(n) return is_small(n) and n + 0 or normalized(limbs_of(n)) end

function Integer.is_negative(n)
  if type(n) == "number" then return n < 0 end
  return n[LIMBS] >= BASE / 2
end

function Integer.add(a, b)
  local sum = type(a) == "number" and type(b) == "number" and a + b
  return is_small(sum) and sum or combined(a, b, plus)
end

function Integer.subtract(a, b)
  local difference = type(a) == "number" and type(b) == "number" and a - b
  return is_small(difference) and difference or combined(a, b, minus)
end

function Integer.multiply(left, right)
  -- The product is computed as a double, because the integers of Lua 5.3 would wrap around.
  local product = type(left) == "number" and type(right) == "number" and 1.0 * left * right
  if is_small(product) then return product + 0 end
  local a, b, limbs = limbs_of(left), limbs_of(right), {}
  for at = 1, LIMBS do
    limbs[at] = 0
    for part = 1, at do limbs[at] = limbs[at] + a[part] * b[at + 1 - part] end
  end
  return normalized(limbs)
end

-- Returns -1, 0 or 1.
function Integer.compare(a, b)
  local difference = Integer.subtract(a, b)
  return difference == 0 and 0 or Integer.is_negative(difference) and -1 or 1
end

-- Returns the nearest double.
function Integer.to_double(n)
  if type(n) == "number" then return n + 0.0 end
  if Integer.is_negative(n) then return -Integer.to_double(Integer.subtract(0, n)) end
  local top = LIMBS
  while n[top] == 0 do top = top - 1 end
  local high, low = n[top] * BASE + n[top - 1], n[top - 2] * BASE + (n[top - 3] or 0)
  -- The lower limbs can only break a tie, so the last sum is the only one that is rounded.
  for at = 1, top - 4 do
    if n[at] ~= 0 then low = math.floor(low) + 0.5 end
  end
  return (high * BASE ^ 2 + low) * BASE ^ (top - 4)
end

-- Returns the quotient, rounded down, and the remainder, which has the divisor's sign.
function Integer.divide(a, b)
  if Integer.is_negative(b) then
    local quotient, remainder = Integer.divide(Integer.subtract(0, a), Integer.subtract(0, b))
    return quotient, Integer.subtract(0, remainder)
  end
  -- Each estimate in doubles gives about 50 more bits of the quotient.
  local quotient, remainder, divisor = 0, a, Integer.to_double(b)
  while Integer.is_negative(remainder) or Integer.compare(remainder, b) >= 0 do
    local step = Integer.from_double(math.floor(Integer.to_double(remainder) / divisor) + 0.0)
    quotient = Integer.add(quotient, step)
    remainder = Integer.subtract(remainder, Integer.multiply(step, b))
  end
  return quotient, remainder
end

-- The operation is a function of Wireshark's `bit` library, which works on 32 signed bits.
function Integer.bitwise(operation, a, b)
  local are_short = type(a) == "number" and type(b) == "number" and math.abs(a) < 2 ^ 31 and math.abs(b) < 2 ^ 31
  return are_short and operation(a, b) or combined(a, b, operation)
end

-- Returns whether a signed integer of this width can hold the value.
function Integer.fits(n, width)
  if type(n) == "number" then return -2 ^ (width - 1) <= n and n < 2 ^ (width - 1) end
  local limit = Integer.from_double(2 ^ (width - 1))
  return Integer.compare(n, limit) < 0 and not Integer.is_negative(Integer.add(n, limit))
end

function Integer.to_text(n, radix)
  if Integer.is_negative(n) then return "-" .. Integer.to_text(Integer.subtract(0, n), radix) end
  local text, digit = "", nil
  repeat
    n, digit = Integer.divide(n, radix)
    text = DIGITS:sub(digit + 1, digit + 1) .. text
  until n == 0
  return text
end
