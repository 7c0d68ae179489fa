package uatformat;

/** Signals that a bare payload has the length of neither an ADS-B message nor an uplink. */
public final class PayloadException extends Exception {
    private static final long serialVersionUID = 1;

    /** The payload's length, in bytes. */
    private final int length;

    PayloadException(int length) {
        super("the payload has " + length + " bytes, but must have " + Format.PAYLOAD_LENGTHS);
        this.length = length;
    }

    /** Returns the payload's length, in bytes. */
    public int length() {
        return length;
    }
}
