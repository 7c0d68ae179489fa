package uatformat;

/**
 * The state of reading or writing one payload of a dialect. The generated functions of a dialect call
 * its methods, which behave like those of the Python package {@code uatformat._runtime.dialect}. Each
 * superclass holds one group of them.
 *
 * <p>A <i>value</i> is null (absent), a Boolean, a BigInteger of up to 128 bits, a Double, a byte array,
 * a String, a List, a Map with ordered text keys, or a {@link DialectStream}.
 *
 * <p>A method that fails does not throw. It stores the error and returns an absent value, and the
 * generated code continues until it calls {@link #ok()}. Only the first error is kept.
 */
final class DialectContext extends DialectStreams {}
