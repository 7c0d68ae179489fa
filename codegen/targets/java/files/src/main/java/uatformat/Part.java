package uatformat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The base of the decoded values: a payload, a frame, or a part of a frame. Two of them are equal
 * if they have the same class and the same values.
 */
public abstract class Part {
    Part() {}

    /** Returns a new map with the keys and values of uatformat's records. */
    public Map<String, Object> toMap() {
        var map = new LinkedHashMap<String, Object>();
        putMembers(map);
        return map;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Part that && getClass() == that.getClass() && Arrays.deepEquals(state(), that.state());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(state());
    }

    @Override
    public String toString() {
        return toMap().toString();
    }

    /** Puts the values that are present into the map, in the form that they have in a record. */
    abstract void putMembers(Map<String, Object> map);

    /** Adds everything that equality depends on, with null for an absent value. */
    abstract void addState(List<Object> state);

    private Object[] state() {
        var state = new ArrayList<Object>();
        addState(state);
        return state.toArray();
    }
}
