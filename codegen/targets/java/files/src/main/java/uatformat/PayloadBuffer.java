package uatformat;

import java.util.Arrays;

/** The payload that a generated writer fills, and the conversions that the writers call. */
final class PayloadBuffer {
    private final byte[] payload = new byte[Encoders.LARGEST_FIELDS];

    /** Returns the nearest raw number, or -1. Half a step goes to the even number of steps. */
    static long code(double value, double first, double step, long lowest, long highest) {
        double steps = Math.rint((value - first) / step);
        return steps >= 0 && steps <= highest - lowest ? lowest + (long) steps : -1;
    }

    /** Rounds a number. NaN becomes a number that is out of every range. */
    static long wholeOf(Number value) {
        return Double.isNaN(value.doubleValue()) ? Long.MIN_VALUE : (long) Math.rint(value.doubleValue());
    }

    static long textLength(String text, long limit) {
        return Math.min(text.length(), limit);
    }

    /** Returns -1 for a character that is not in the alphabet. Spaces pad a short text. */
    static long characterCode(String text, long index, String alphabet) {
        return alphabet.indexOf(index < text.length() ? text.charAt((int) index) : ' ');
    }

    void put(int offset, int width, long raw) {
        for (; width-- > 0; offset++) payload[offset / 8] |= (byte) ((raw >> width & 1) << 7 - offset % 8);
    }

    long bitsAt(long offset, long width) {
        return Cursor.bitsOf(payload, (int) offset, (int) width);
    }

    long refuse(String key, String reason) {
        throw new RecordException(key, reason);
    }

    byte[] bytes(long size) {
        return Arrays.copyOf(payload, (int) size);
    }
}
