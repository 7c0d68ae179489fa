package uatformat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A frame, or a part of one. */
public abstract class Part {
    Part() {}

    /** Returns a map with the keys and values of uatformat's records. */
    public Map<String, Object> toMap() {
        var map = new LinkedHashMap<String, Object>();
        putMembers(map);
        return map;
    }

    @Override
    public String toString() {
        return toMap().toString();
    }

    abstract void putMembers(Map<String, Object> map);

    static List<String> flagsOf(int number, Map<Integer, Object> labels) {
        var bits = labels.keySet().stream().filter(bit -> (number & bit) != 0).sorted();
        return bits.map(bit -> labels.get(bit).toString()).toList();
    }
}
