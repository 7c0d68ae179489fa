package uatformat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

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

    static Object labelOf(int number, Map<Integer, String> labels) {
        return labels.containsKey(number) ? labels.get(number) : number;
    }

    static List<String> flagsOf(int number, Map<Integer, String> labels) {
        return labels.keySet().stream().filter(bit -> (number & bit) != 0).map(labels::get).toList();
    }

    static String hexOf(long number, int digits) {
        return HexFormat.of().toHexDigits(number, digits);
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

    void need(int count, String what) {
        if (!hasBits(count)) throw new Malformed(what + ": cut short at byte " + size());
    }

    int bitsAt(int offset, int width) {
        return (int) bitsOf(data, offset, width);
    }

    int read(int width) {
        bit += width;
        return bitsAt(bit - width, width);
    }

    boolean flag() {
        return read(1) == 1;
    }

    Cursor take(int count, String what) {
        int start = position(), left = size() - start;
        if (count < 0) throw new Malformed(what + ": its length is " + -count + " bytes too small for its fields");
        if (count > left) throw new Malformed(what + ": " + count + " bytes are needed, and " + left + " left");
        seek(start + count);
        return new Cursor(Arrays.copyOfRange(data, start, start + count));
    }

    Cursor rest() {
        return take(size() - position(), "");
    }

    void refuseNumber(String what, int number) {
        throw new Malformed(what + " " + number + " cannot be read");
    }

    byte[] bytes() {
        return data;
    }
}
