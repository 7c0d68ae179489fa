package uatformat;

import java.util.Arrays;

/** A range of an array, which a reader passes around without copying it. */
record ByteSlice(byte[] array, int start, int length) {
    byte[] toArray() {
        return Arrays.copyOfRange(array, start, start + length);
    }
}
