package uatformat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The types of a dialect's members, except for its classes. */
final class DialectTypes {
    static final DialectType<Boolean> BOOL = new Plain<>(Boolean.class);
    static final DialectType<String> TEXT = new Plain<>(String.class);
    static final DialectType<byte[]> BYTES = new Bytes();
    static final DialectType<Double> FLOAT = new Real();
    static final Whole<Integer> INT = new Whole<>(Integer.SIZE, true, Number::intValue);
    static final Whole<Long> LONG = new Whole<>(Long.SIZE, true, Number::longValue);
    static final Whole<BigInteger> ULONG = new Whole<>(Long.SIZE, false, DialectTypes::toBigInteger);

    private DialectTypes() {}

    static <T> DialectType<List<T>> listOf(DialectType<T> item) {
        return new Items<>(item);
    }

    /** Returns the type of an integer that a record shows as hex digits. */
    static <T> DialectType<T> hex(Whole<T> integer, int digits) {
        return new Whole<>(integer.bits, integer.isSigned, integer.loader) {
            @Override
            Object show(Object stored) {
                return stored instanceof BigInteger number ? DialectText.hexOf(number, digits) : stored;
            }
        };
    }

    /** Returns the type of an enum that has a constant for every number, in order. */
    static <T extends Enum<T>> DialectType<T> closedEnum(T[] constants, BiFunction<Integer, Object, Object> label) {
        return new DialectType<>() {
            @Override
            boolean accepts(Object value) {
                return INT.accepts(value) && INT.load(value) >= 0 && INT.load(value) < constants.length;
            }

            @Override
            T load(Object stored) {
                return constants[INT.load(stored)];
            }

            @Override
            Object store(Object given) {
                return given instanceof Enum<?> constant ? BigInteger.valueOf(constant.ordinal()) : given;
            }

            @Override
            Object show(Object stored) {
                return label.apply(INT.load(stored), super.show(stored));
            }
        };
    }

    /** Returns the type of an enum that has constants only for its labelled numbers. */
    static <T extends DialectEnum> DialectType<T> openEnum(Whole<?> integer, Function<BigInteger, T> constructor) {
        return new Whole<>(integer.bits, integer.isSigned, number -> constructor.apply((BigInteger) number)) {
            @Override
            Object store(Object given) {
                return given instanceof DialectEnum constant ? constant.value : given;
            }

            @Override
            Object show(Object stored) {
                return load(stored).label().map(Object.class::cast).orElse(super.show(stored));
            }
        };
    }

    private static BigInteger toBigInteger(Number number) {
        if (number instanceof BigInteger whole) {
            return whole;
        }
        double real = number.doubleValue();
        return Double.isFinite(real) ? new BigDecimal(real).toBigInteger() : BigInteger.valueOf((long) real);
    }

    private static final class Plain<T> extends DialectType<T> {
        private final Class<T> kind;

        Plain(Class<T> kind) {
            this.kind = kind;
        }

        @Override
        boolean accepts(Object value) {
            return kind.isInstance(value);
        }

        @Override
        T load(Object stored) {
            return kind.cast(stored);
        }
    }

    /** Bytes are stored as hex digits, which a caller cannot modify. */
    private static final class Bytes extends DialectType<byte[]> {
        @Override
        boolean accepts(Object value) {
            return value instanceof byte[];
        }

        @Override
        byte[] load(Object stored) {
            return HexFormat.of().parseHex((String) stored);
        }

        @Override
        Object store(Object given) {
            return HexFormat.of().formatHex((byte[]) given);
        }

        @Override
        Object toValue(DialectContext context, Object stored) {
            return load(stored);
        }
    }

    private static final class Real extends DialectType<Double> {
        @Override
        boolean accepts(Object value) {
            return value instanceof Number;
        }

        @Override
        Double load(Object stored) {
            return (Double) stored;
        }

        @Override
        Object store(Object given) {
            return DialectValues.toDouble(given);
        }
    }

    /** An integer is stored as a BigInteger. A measurement with a fraction is stored as a Double. */
    static class Whole<T> extends DialectType<T> {
        final int bits;
        final boolean isSigned;
        final Function<Number, T> loader;

        Whole(int bits, boolean isSigned, Function<Number, T> loader) {
            this.bits = bits;
            this.isSigned = isSigned;
            this.loader = loader;
        }

        @Override
        boolean accepts(Object value) {
            return value instanceof BigInteger number
                    && (isSigned ? number.bitLength() < bits : number.signum() >= 0 && number.bitLength() <= bits);
        }

        @Override
        T load(Object stored) {
            return loader.apply((Number) stored);
        }

        @Override
        Object store(Object given) {
            if (given instanceof Long number) {
                return BigInteger.valueOf(number);
            }
            return given instanceof BigInteger ? given : DialectInputs.wholeIfExact(DialectValues.toDouble(given));
        }

        @Override
        Object toValue(DialectContext context, Object stored) {
            if (stored instanceof BigInteger number && number.bitLength() >= DialectArithmetic.INTEGER_BITS) {
                context.fail("the number is out of range", null);
            }
            return stored;
        }
    }

    /** Rounds a number for an integer that is not a measurement, as the setters of a message do. */
    static Number rounded(Number given) {
        if (given == null || given instanceof Long || given instanceof BigInteger) {
            return given;
        }
        return Math.rint(given.doubleValue());
    }

    /** A list. A null item stays absent. */
    private static final class Items<T> extends DialectType<List<T>> {
        private final DialectType<T> item;

        Items(DialectType<T> item) {
            this.item = item;
        }

        @Override
        boolean accepts(Object value) {
            return value instanceof List;
        }

        @Override
        List<T> load(Object stored) {
            return mapped(stored, item::load);
        }

        @Override
        Object store(Object given) {
            return mapped(given, item::store);
        }

        @Override
        Object convert(DialectContext context, Object value) {
            return mappedWithPath(context, value, each -> item.fromValue(context, each));
        }

        @Override
        Object toValue(DialectContext context, Object stored) {
            return mappedWithPath(context, stored, each -> item.toValue(context, each));
        }

        @Override
        Object show(Object stored) {
            return mapped(stored, item::show);
        }

        private static <R> List<R> mapped(Object items, Function<Object, R> function) {
            return DialectValues.list(items).stream().map(each -> each == null ? null : function.apply(each)).toList();
        }

        private static List<Object> mappedWithPath(DialectContext context, Object items, UnaryOperator<Object> change) {
            var result = new ArrayList<Object>();
            for (Object each : DialectValues.list(items)) {
                context.atItem(context.integer(result.size()));
                if (!context.ok()) {
                    break;
                }
                result.add(each == null ? null : change.apply(each));
            }
            return result;
        }
    }
}
