package dialect

import (
	"math"
	"math/big"
)

// operator is a binary operation in each representation of numbers. Kaitai's rules apply: division
// rounds down, and a remainder has the divisor's sign.
type operator struct {
	// small is a shortcut for operands that fit in 32 bits, which cannot overflow. It may be nil.
	small func(a, b int64) int64
	large func(result, a, b *big.Int) *big.Int
	// real is nil if the operation takes only integers.
	real func(a, b float64) float64
}

var (
	addition = operator{
		small: func(a, b int64) int64 { return a + b },
		large: (*big.Int).Add,
		real:  func(a, b float64) float64 { return a + b },
	}
	subtraction = operator{
		small: func(a, b int64) int64 { return a - b },
		large: (*big.Int).Sub,
		real:  func(a, b float64) float64 { return a - b },
	}
	multiplication = operator{
		small: func(a, b int64) int64 { return a * b },
		large: (*big.Int).Mul,
		real:  func(a, b float64) float64 { return a * b },
	}
	division        = operator{large: floorQuotient, real: func(a, b float64) float64 { return a / b }}
	remainder       = operator{large: floorRemainder, real: realRemainder}
	nearestDivision = operator{large: nearestQuotient}
	conjunction     = operator{small: func(a, b int64) int64 { return a & b }, large: (*big.Int).And}
	disjunction     = operator{small: func(a, b int64) int64 { return a | b }, large: (*big.Int).Or}
	exclusion       = operator{small: func(a, b int64) int64 { return a ^ b }, large: (*big.Int).Xor}
)

// add adds two numbers, or joins two texts.
func (c *Context) add(left, right Value) Value {
	text, isText := left.(string)
	if !isText {
		return c.apply(addition, left, right)
	}
	if !c.are(textKind, right) || !c.ok() {
		return nil
	}
	return c.counted(text + right.(string))
}

func (c *Context) subtract(left, right Value) Value { return c.apply(subtraction, left, right) }
func (c *Context) multiply(left, right Value) Value { return c.apply(multiplication, left, right) }
func (c *Context) divide(left, right Value) Value   { return c.applyDivision(division, left, right) }
func (c *Context) modulo(left, right Value) Value   { return c.applyDivision(remainder, left, right) }
func (c *Context) bitAnd(left, right Value) Value   { return c.apply(conjunction, left, right) }
func (c *Context) bitOr(left, right Value) Value    { return c.apply(disjunction, left, right) }
func (c *Context) bitXor(left, right Value) Value   { return c.apply(exclusion, left, right) }

func (c *Context) shiftLeft(left, right Value) Value  { return c.shift((*big.Int).Lsh, left, right) }
func (c *Context) shiftRight(left, right Value) Value { return c.shift((*big.Int).Rsh, left, right) }

func (c *Context) floor(number Value) Value    { return c.toInteger(math.Floor, number) }
func (c *Context) truncate(number Value) Value { return c.toInteger(math.Trunc, number) }

// quotient returns the integer nearest to left / right. A tie goes to the even one.
func (c *Context) quotient(left, right Value) Value {
	if is(integerKind, left) && is(integerKind, right) {
		return c.applyDivision(nearestDivision, left, right)
	}
	return c.toInteger(math.RoundToEven, c.divide(left, right))
}

func (c *Context) apply(op operator, left, right Value) Value {
	if a, b, ok := both[int64](left, right); ok && op.small != nil && fitsInt32(a) && fitsInt32(b) {
		return op.small(a, b)
	}
	kinds := numberKinds
	if op.real == nil {
		kinds = integerKind
	}
	if !c.are(kinds, left, right) {
		return nil
	}
	if is(realKind, left) || is(realKind, right) {
		return op.real(toReal(left), toReal(right))
	}
	return c.inRange(op.large(new(big.Int), toBig(left), toBig(right)))
}

func (c *Context) applyDivision(op operator, left, right Value) Value {
	if is(numberKinds, right) && toReal(right) == 0 {
		c.fail("it divides by zero", nil)
		return nil
	}
	return c.apply(op, left, right)
}

// shift gives the same result for any count above 128 as for 128.
func (c *Context) shift(move func(result, a *big.Int, count uint) *big.Int, left, count Value) Value {
	if !c.are(integerKind, left, count) {
		return nil
	}
	if toIndex(count) < 0 {
		c.fail("it shifts by {} bits", count)
		return nil
	}
	return c.inRange(move(new(big.Int), toBig(left), uint(min(toIndex(count), integerBits))))
}

func (c *Context) toInteger(round func(float64) float64, number Value) Value {
	if !c.are(numberKinds, number) {
		return nil
	}
	real, isReal := number.(float64)
	if !isReal {
		return number
	}
	if !isFinite(real) {
		c.fail("{} cannot be converted to an integer", number)
		return nil
	}
	whole, _ := big.NewFloat(round(real)).Int(nil)
	return c.inRange(whole)
}

func fitsInt32(number int64) bool { return number == int64(int32(number)) }

// floorDivide sets both results of a division that rounds down.
func floorDivide(quotient, rest, a, b *big.Int) {
	if quotient.QuoRem(a, b, rest); rest.Sign() == -b.Sign() {
		quotient.Sub(quotient, big.NewInt(1))
		rest.Add(rest, b)
	}
}

func floorQuotient(result, a, b *big.Int) *big.Int {
	floorDivide(result, new(big.Int), a, b)
	return result
}

func floorRemainder(result, a, b *big.Int) *big.Int {
	floorDivide(new(big.Int), result, a, b)
	return result
}

func nearestQuotient(result, a, b *big.Int) *big.Int {
	rest := new(big.Int)
	floorDivide(result, rest, a, b)
	if order := rest.Lsh(rest, 1).CmpAbs(b); order > 0 || (order == 0 && result.Bit(0) == 1) {
		result.Add(result, big.NewInt(1))
	}
	return result
}

func realRemainder(a, b float64) float64 {
	rest := math.Mod(a, b)
	if rest == 0 {
		return math.Copysign(0, b)
	}
	if (rest < 0) != (b < 0) {
		return rest + b
	}
	return rest
}
