package uatformat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;

/**
 * The arithmetic of a {@link DialectContext}. As in Kaitai, division rounds down, and a remainder has
 * the divisor's sign.
 *
 * <p>Integers are exact, and a result outside 128 signed bits is an error. If one operand is a double,
 * the other is converted to a double.
 */
abstract class DialectArithmetic extends DialectValues {
    static final int INTEGER_BITS = 128;

    /** Adds two numbers, or joins two texts. */
    Object add(Object left, Object right) {
        if (left instanceof String text) {
            return is(String.class, right) && ok() ? counted(text + right) : null;
        }
        return apply(BigInteger::add, Double::sum, left, right);
    }

    Object subtract(Object left, Object right) {
        return apply(BigInteger::subtract, (one, other) -> one - other, left, right);
    }

    Object multiply(Object left, Object right) {
        return apply(BigInteger::multiply, (one, other) -> one * other, left, right);
    }

    Object divide(Object left, Object right) {
        return isDivisor(right) ? apply(DialectArithmetic::floorDiv, (one, other) -> one / other, left, right) : null;
    }

    Object modulo(Object left, Object right) {
        return isDivisor(right) ? apply(DialectArithmetic::floorMod, DialectArithmetic::floorMod, left, right) : null;
    }

    /** Returns the integer that is nearest to {@code left / right}. A tie goes to the even one. */
    Object quotient(Object left, Object right) {
        if (!(left instanceof BigInteger one && right instanceof BigInteger other)) {
            return toInteger(divide(left, right), RoundingMode.HALF_EVEN);
        }
        if (!isDivisor(other)) {
            return null;
        }
        return inRange(new BigDecimal(one).divide(new BigDecimal(other), RoundingMode.HALF_EVEN).toBigInteger());
    }

    Object floor(Object number) {
        return toInteger(number, RoundingMode.FLOOR);
    }

    Object truncate(Object number) {
        return toInteger(number, RoundingMode.DOWN);
    }

    Object bitAnd(Object left, Object right) {
        return areIntegers(left, right) ? ((BigInteger) left).and((BigInteger) right) : null;
    }

    Object bitOr(Object left, Object right) {
        return areIntegers(left, right) ? ((BigInteger) left).or((BigInteger) right) : null;
    }

    Object bitXor(Object left, Object right) {
        return areIntegers(left, right) ? ((BigInteger) left).xor((BigInteger) right) : null;
    }

    Object shiftLeft(Object left, Object count) {
        return shift(left, count, 1);
    }

    Object shiftRight(Object left, Object count) {
        return shift(left, count, -1);
    }

    Object inRange(BigInteger number) {
        if (number.bitLength() >= INTEGER_BITS) {
            fail("an integer in it needs more than " + INTEGER_BITS + " bits", null);
            return null;
        }
        return number;
    }

    private Object apply(BinaryOperator<BigInteger> integers, DoubleBinaryOperator reals, Object left, Object right) {
        if (left instanceof BigInteger one && right instanceof BigInteger other) {
            return inRange(integers.apply(one, other));
        }
        return areNumbers(left, right) ? real(reals.applyAsDouble(toDouble(left), toDouble(right))) : null;
    }

    private boolean isDivisor(Object value) {
        boolean isZero = value instanceof Number number && number.doubleValue() == 0;
        if (isZero) {
            fail("it divides by zero", null);
        }
        return !isZero;
    }

    private static BigInteger floorDiv(BigInteger left, BigInteger right) {
        return left.subtract(floorMod(left, right)).divide(right);
    }

    private static BigInteger floorMod(BigInteger left, BigInteger right) {
        BigInteger remainder = left.remainder(right);
        return remainder.signum() == -right.signum() ? remainder.add(right) : remainder;
    }

    private static double floorMod(double left, double right) {
        double remainder = left % right;
        if (remainder == 0) {
            return Math.copySign(0, right);
        }
        return (remainder < 0) == (right < 0) ? remainder : remainder + right;
    }

    /** A count above 128 gives the same result as 128. */
    private Object shift(Object left, Object count, int direction) {
        if (!areIntegers(left, count)) {
            return null;
        }
        if (clamped(count) < 0) {
            fail("it shifts by {} bits", count);
            return null;
        }
        return inRange(((BigInteger) left).shiftLeft(direction * Math.min(clamped(count), INTEGER_BITS)));
    }

    private Object toInteger(Object value, RoundingMode mode) {
        if (!(value instanceof Double number)) {
            return is(BigInteger.class, value) ? value : null;
        }
        if (!Double.isFinite(number)) {
            fail("{} cannot be converted to an integer", number);
            return null;
        }
        return inRange(new BigDecimal(number).setScale(0, mode).toBigInteger());
    }
}
