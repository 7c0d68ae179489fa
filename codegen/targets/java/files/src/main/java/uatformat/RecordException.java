package uatformat;

/** Signals that a value cannot be written, because it is out of range or conflicts with another. */
public final class RecordException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The record key of the value. */
    private final String key;

    RecordException(String key, String reason) {
        super(key + ": " + reason);
        this.key = key;
    }

    /** Returns the record key of the value, such as {@code pressure_altitude}. */
    public String key() {
        return key;
    }
}
