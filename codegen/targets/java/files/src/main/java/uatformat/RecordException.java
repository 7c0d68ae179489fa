package uatformat;

/** Values that no packet can hold. */
public final class RecordException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private final String key;

    RecordException(String key, String reason) {
        super(key + ": " + reason);
        this.key = key;
    }

    /** The record key at fault. */
    public String key() {
        return key;
    }
}
