package uatformat;

/** Signals that a value cannot be written, because it is out of range or conflicts with another. */
public final class RecordException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The record key of the value. */
    private final String key;

    /** Why the value cannot be written. */
    private final String reason;

    RecordException(String key, String reason) {
        super(key.isEmpty() ? reason : key + ": " + reason);
        this.key = key;
        this.reason = reason;
    }

    /** Returns the record key of the value, such as {@code pressure_altitude} or {@code towers.1.lat}. */
    public String key() {
        return key;
    }

    /** Returns why the value cannot be written. */
    public String reason() {
        return reason;
    }
}
