package uatformat;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The part of a {@link DialectContext} that reads and writes bits and bytes, as a Kaitai stream does.
 * Reading or writing whole bytes first skips the rest of a byte that has been started.
 */
abstract class DialectStreams extends DialectInputs {
    private static final int NO_BYTE = -1;

    /** Returns a stream that reads bytes. */
    Object open(Object data) {
        if (!is(byte[].class, data)) {
            return null;
        }
        byte[] bytes = ((byte[]) data).clone();
        return new DialectStream(new DialectStream.Buffer(bytes, false), 0, bytes.length);
    }

    /** Returns a stream for writing. It holds the initial bytes, if any, and then zeros. */
    Object create(int capacity, Object initial) {
        byte[] data = initial instanceof byte[] bytes ? Arrays.copyOf(bytes, capacity) : new byte[capacity];
        return new DialectStream(new DialectStream.Buffer(data, true), 0, capacity);
    }

    /** Returns the stream's buffer up to the last byte that has been written. */
    Object written(Object value) {
        DialectStream stream = stream(value);
        return stream == null ? null : Arrays.copyOf(stream.buffer.data, stream.buffer.written);
    }

    /** Returns a stream over the same range, with its own position. */
    Object copy(Object value) {
        DialectStream stream = stream(value);
        return stream == null ? null : stream.copy();
    }

    Object size(Object value) {
        DialectStream stream = stream(value);
        return stream == null ? null : integer(stream.end - stream.start);
    }

    /** Returns the number of the stream's bytes that have been started. */
    Object position(Object value) {
        DialectStream stream = stream(value);
        return stream == null ? null : integer(stream.next - stream.start);
    }

    /** Returns the number of bits from the start of the buffer to the position. */
    Object bitOffset(Object value) {
        DialectStream stream = stream(value);
        return stream == null ? null : integer(8L * stream.end - stream.bitsLeft());
    }

    boolean isAtEnd(Object value) {
        DialectStream stream = stream(value);
        return stream == null || stream.bitsLeft() == 0;
    }

    void seek(Object value, Object position) {
        DialectStream stream = stream(value);
        if (stream == null || !is(BigInteger.class, position)) {
            return;
        }
        if (clamped(position) >= 0 && clamped(position) <= stream.end - stream.start) {
            stream.moveTo(stream.start + clamped(position));
        } else {
            fail("the position {} is outside the data", position);
        }
    }

    /** Advances by whole bytes, and returns a new stream over them. */
    DialectStream take(Object value, Object size) {
        DialectStream stream = stream(value);
        if (stream == null || !is(BigInteger.class, size)) {
            return null;
        }
        int count = clamped(size);
        if (count < 0) {
            fail("its size is {}", size);
            return null;
        }
        if (count > stream.bytesLeft()) {
            overrun(stream);
            return null;
        }
        stream.moveTo(stream.next + count);
        return new DialectStream(stream.buffer, stream.next - count, stream.next);
    }

    Object takeRest(Object value) {
        DialectStream stream = stream(value);
        return stream == null ? null : take(stream, integer(stream.bytesLeft()));
    }

    /** Takes the bytes before a terminator. Without one, it fails or takes the rest. */
    Object takeUntil(Object value, int terminator, boolean includes, boolean consumes, boolean isRequired) {
        DialectStream stream = stream(value);
        if (stream == null) {
            return null;
        }
        int found = stream.indexOf(terminator);
        if (found < 0) {
            if (isRequired) {
                fail("its terminator is missing", null);
            }
            return takeRest(stream);
        }
        DialectStream taken = take(stream, integer(found - stream.next));
        taken.end += includes ? 1 : 0;
        stream.next += consumes ? 1 : 0;
        return taken;
    }

    /** Shortens a new stream: strips its padding, then cuts it at a terminator. -1 means none. */
    Object trim(Object value, int padding, int terminator, boolean includes) {
        DialectStream stream = stream(value);
        if (stream == null) {
            return null;
        }
        while (stream.end > stream.start && (stream.buffer.data[stream.end - 1] & 0xFF) == padding) {
            stream.end--;
        }
        return terminator == NO_BYTE ? stream : takeUntil(stream, terminator, includes, true, false);
    }

    /** Returns all bytes of a stream, whatever its position. */
    Object contents(Object value) {
        DialectStream stream = stream(value);
        return stream == null ? null : stream.contents();
    }

    Object readBits(Object value, int width, boolean isLittleEndian) {
        DialectStream stream = streamWithBits(value, width);
        var number = new byte[(width + 7) / 8];
        for (int count = 0; stream != null && count < width; count++) {
            int weight = isLittleEndian ? count : width - 1 - count;
            if (stream.readBit(isLittleEndian)) {
                number[number.length - 1 - weight / 8] |= (byte) (1 << weight % 8);
            }
        }
        return ok() ? new BigInteger(1, number) : null;
    }

    BigInteger readInteger(Object stream, int size, boolean isLittleEndian, boolean isSigned) {
        DialectStream taken = take(stream, integer(size));
        if (taken == null) {
            return null;
        }
        byte[] data = taken.contents();
        var bigEndian = new byte[size];
        for (int at = 0; at < size; at++) {
            bigEndian[at] = data[isLittleEndian ? size - 1 - at : at];
        }
        return isSigned ? new BigInteger(bigEndian) : new BigInteger(1, bigEndian);
    }

    Object readReal(Object stream, int size, boolean isLittleEndian) {
        BigInteger bits = readInteger(stream, size, isLittleEndian, true);
        if (bits == null) {
            return null;
        }
        long raw = bits.longValue();
        return real(size == Float.BYTES ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw));
    }

    /** Overwrites bits with the lowest bits of an integer. */
    void writeBits(Object value, int width, boolean isLittleEndian, Object number) {
        DialectStream stream = is(BigInteger.class, number) ? streamWithBits(value, width) : null;
        for (int count = 0; stream != null && count < width; count++) {
            stream.writeBit(isLittleEndian, ((BigInteger) number).testBit(isLittleEndian ? count : width - 1 - count));
        }
    }

    /** Writes the lowest bytes of an integer, in two's complement. */
    void writeInteger(Object stream, int size, boolean isLittleEndian, Object number) {
        if (is(BigInteger.class, number)) {
            var data = new byte[size];
            for (int at = 0; at < size; at++) {
                data[isLittleEndian ? at : size - 1 - at] = ((BigInteger) number).shiftRight(8 * at).byteValue();
            }
            writeBytes(stream, data);
        }
    }

    /** Writes every NaN as the positive quiet NaN. */
    void writeReal(Object stream, int size, boolean isLittleEndian, Object number) {
        if (rounded(number, size) instanceof Double real) {
            long bits = size == Float.BYTES ? Float.floatToIntBits(real.floatValue()) : Double.doubleToLongBits(real);
            writeInteger(stream, size, isLittleEndian, integer(bits));
        }
    }

    /** Returns the nearest float of 4 or 8 bytes. Fails if a finite number is too large. */
    Object rounded(Object number, int size) {
        if (!is(Number.class, number)) {
            return null;
        }
        double exact = toDouble(number);
        double nearest = size == Float.BYTES ? (float) exact : exact;
        if (Double.isInfinite(nearest) && Double.isFinite(exact)) {
            fail("{} is too large for a 32-bit float", number);
            return null;
        }
        return nearest;
    }

    void writeBytes(Object stream, Object data) {
        if (!is(byte[].class, data)) {
            return;
        }
        var bytes = (byte[]) data;
        DialectStream taken = take(stream, integer(bytes.length));
        if (taken != null && bytes.length > 0) {
            System.arraycopy(bytes, 0, taken.buffer.data, taken.start, bytes.length);
            taken.buffer.written = Math.max(taken.buffer.written, taken.end);
        }
    }

    /** Writes one byte repeatedly, up to the end of the stream. */
    void fill(Object value, int filler) {
        DialectStream stream = stream(value);
        if (stream != null) {
            var bytes = new byte[stream.bytesLeft()];
            Arrays.fill(bytes, (byte) filler);
            writeBytes(stream, bytes);
        }
    }

    /** Returns a value as a stream, or fails and returns null. */
    private DialectStream stream(Object value) {
        return is(DialectStream.class, value) ? (DialectStream) value : null;
    }

    private DialectStream streamWithBits(Object value, int width) {
        DialectStream stream = stream(value);
        if (stream != null && width > stream.bitsLeft()) {
            overrun(stream);
            return null;
        }
        return stream;
    }

    private void overrun(DialectStream stream) {
        if (stream.buffer.isOutput) {
            fail("it does not fit in the {} bytes that are left", integer(stream.bytesLeft()));
        } else {
            fail("the data ends after byte {}", integer(stream.end));
        }
    }
}
