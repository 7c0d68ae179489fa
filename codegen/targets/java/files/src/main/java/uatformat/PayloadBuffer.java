package uatformat;

import java.util.Arrays;

/** The payload that a generated writer fills, and the conversions that the writers call. */
final class PayloadBuffer {
    private final byte[] payload = new byte[Encoders.LARGEST_FIELDS];

    /** Returns the nearest raw number, or -1 if it is out of range. Ties round to an even step. */
    static long code(double value, double first, double step, long lowest, long highest) {
        double steps = Math.rint((value - first) / step);
        return steps >= 0 && steps <= highest - lowest ? lowest + (long) steps : -1;
    }

    static long textLength(String text, long limit) {
        return Math.min(text.length(), limit);
    }

    /** Returns -1 for a character that is not in the alphabet. Spaces pad a short text. */
    static long characterCode(String text, long index, String alphabet) {
        return alphabet.indexOf(index < text.length() ? text.charAt((int) index) : ' ');
    }

    /** Writes a big-endian field of up to 56 bits into bits that are still zero. */
    void put(int offset, int width, long raw) {
        int end = offset + width;
        long bits = (raw & ((1L << width) - 1)) << (-end & 7);
        for (int at = (end - 1) >> 3; at >= offset >> 3; at--) {
            payload[at] |= (byte) bits;
            bits >>>= 8;
        }
    }

    long bitsAt(long offset, long width) {
        return Cursor.bitsOf(payload, (int) offset, (int) width);
    }

    byte[] bytes(long size) {
        return Arrays.copyOf(payload, (int) size);
    }
}
