package uatformat;

/** Signals that a payload does not fit its dialect. */
public final class DialectException extends Exception {
    private static final long serialVersionUID = 1;

    /** The path of the field. */
    private final String path;

    /** What is wrong with the field. */
    private final String reason;

    DialectException(String path, String reason) {
        super(path.isEmpty() ? reason : path + ": " + reason);
        this.path = path;
        this.reason = reason;
    }

    /** Returns the path of the field, such as {@code towers.1.lat}. It is empty for the payload as a whole. */
    public String path() {
        return path;
    }

    /** Returns what is wrong with the field. */
    public String reason() {
        return reason;
    }
}
