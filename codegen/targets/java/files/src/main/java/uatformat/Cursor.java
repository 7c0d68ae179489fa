package uatformat;

import java.util.Arrays;

/** Reads bits and bytes in order, and never past the end. */
final class Cursor {
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Malformed(String reason) {
            super(reason, null, false, false);
        }
    }

    private final byte[] data;
    private int bit;

    Cursor(byte[] data) {
        this.data = data;
    }

    /** Returns the characters of the alphabet that the first {@code length} codes select. */
    static String textOf(String alphabet, long length, long... codes) {
        var text = new char[(int) length];
        for (int at = 0; at < length; at++) text[at] = alphabet.charAt((int) codes[at]);
        return new String(text);
    }

    static long bitsOf(byte[] data, int offset, int width) {
        long raw = 0;
        for (; width-- > 0; offset++) raw = raw << 1 | data[offset / 8] >> 7 - offset % 8 & 1;
        return raw;
    }

    int size() {
        return data.length;
    }

    /** In bytes; one that has been started counts as read. */
    int position() {
        return (bit + 7) / 8;
    }

    void seek(int position) {
        bit = 8 * position;
    }

    boolean hasBits(int count) {
        return bit + count <= 8 * size();
    }

    boolean isAtEnd() {
        return !hasBits(1);
    }

    /** Whether only zero bits lead up to the next whole byte. */
    boolean isPadded() {
        return bitsAt(bit, -bit & 7) == 0;
    }

    /** Passes over {@code count} bits, and returns the position of the first. */
    int advance(int count, String what) {
        if (!hasBits(count)) throw new Malformed(what + ": cut short at byte " + size());
        bit += count;
        return bit - count;
    }

    int bitsAt(int offset, int width) {
        return (int) bitsOf(data, offset, width);
    }

    int read(int width) {
        bit += width;
        return bitsAt(bit - width, width);
    }

    byte[] take(int count, String what) {
        int start = position(), left = size() - start;
        if (count < 0) throw new Malformed(what + ": its length is " + -count + " bytes too small for its fields");
        if (count > left) throw new Malformed(what + ": " + count + " bytes are needed, and " + left + " left");
        seek(start + count);
        return Arrays.copyOfRange(data, start, start + count);
    }

    byte[] rest() {
        return take(size() - position(), "");
    }

    void failNumber(String what, int number) {
        throw new Malformed(what + " " + number + " cannot be read");
    }
}
