package uatformat;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The errors and limits of a {@link DialectContext}, and the path of its current field. */
abstract class DialectState {
    /** A step is one field, list item or function call, or 16 characters or bytes that are stored. */
    static final int MAX_STEPS = 1 << 17;
    static final int MAX_DEPTH = 64;
    private static final int MAX_EMPTY_ITEMS = 1024;

    static final String MISSING = "it needs a value that is absent";

    private static final class Level {
        String name = "";
        Object index;
    }

    private final List<Level> path = new ArrayList<>(List.of(new Level()));
    private String errorPath;

    /** The reason of the first error, or null if there is none. */
    private String error;

    private boolean isFatal;
    private long steps;
    private int emptyItems;

    boolean ok() {
        return error == null;
    }

    /** Throws the stored error, if there is one. */
    void check() throws DialectException {
        if (error != null) {
            throw new DialectException(errorPath, error);
        }
    }

    /** Stores an error at the current path. The value replaces the braces in the reason. */
    void fail(String reason, Object value) {
        if (error != null) {
            return;
        }
        var parts = new StringJoiner(".");
        for (Level level : path) {
            if (!level.name.isEmpty()) {
                parts.add(level.name);
            }
            if (level.index != null) {
                parts.add(level.index.toString());
            }
        }
        errorPath = parts.toString();
        error = reason.contains("{}") ? reason.replace("{}", DialectQuoting.quote(value)) : reason;
    }

    /** Returns whether there was an error, and clears it unless it is an exceeded limit. */
    boolean recover() {
        boolean hasFailed = error != null;
        if (!isFatal) {
            error = null;
        }
        return hasFailed;
    }

    /** Recovers from the error of an instance that is left out of the record. */
    boolean skip() {
        return recover();
    }

    /** Adds a level to the path. After an error, it adds nothing and returns false. */
    boolean enter() {
        spend(1);
        if (path.size() > MAX_DEPTH) {
            exceed("its types and instances are nested more than " + MAX_DEPTH + " deep");
        }
        if (ok()) {
            path.add(new Level());
        }
        return ok();
    }

    void leave() {
        path.remove(path.size() - 1);
    }

    /** Names the current level of the path. An empty name is not shown. */
    void at(String name) {
        spend(1);
        Level level = path.get(path.size() - 1);
        level.name = name;
        level.index = null;
    }

    /** Puts a list index after the current name. An absent index removes it. */
    void atItem(Object index) {
        spend(1);
        path.get(path.size() - 1).index = index;
    }

    void countEmptyItem() {
        if (++emptyItems > MAX_EMPTY_ITEMS) {
            exceed("more than " + MAX_EMPTY_ITEMS + " list items take no bytes");
        }
    }

    void spend(int count) {
        steps += count;
        if (steps > MAX_STEPS) {
            exceed("the payload needs more than " + MAX_STEPS + " steps");
        }
    }

    private void exceed(String reason) {
        if (!isFatal) {
            error = null;
            fail(reason, null);
            isFatal = true;
        }
    }

    /** Returns whether a value is an instance of a class, and fails otherwise. */
    boolean is(Class<?> kind, Object value) {
        if (kind.isInstance(value)) {
            return true;
        }
        failType(value);
        return false;
    }

    void failType(Object value) {
        fail(value == null ? MISSING : "it has a value of the wrong type", null);
    }
}
