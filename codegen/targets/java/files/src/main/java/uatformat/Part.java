package uatformat;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A frame, or a part of one. */
public abstract class Part {
    private final Map<String, Object> values = new LinkedHashMap<>();

    Part() {}

    /** With the keys and values of uatformat's records. */
    public Map<String, Object> toMap() {
        var map = new LinkedHashMap<String, Object>();
        values.forEach((key, value) -> map.put(key, plain(value)));
        return map;
    }

    @Override
    public String toString() {
        return toMap().toString();
    }

    private static Object plain(Object value) {
        if (value instanceof Part part) return part.toMap();
        if (value instanceof List<?> list) return list.stream().map(Part::plain).toList();
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
    }

    void put(String key, Object value) {
        if (value != null) values.put(key, value);
    }

    Part group(String key, Part empty) {
        return (Part) values.computeIfAbsent(key, absent -> empty);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    @SuppressWarnings("unchecked")
    <T> Optional<T> get(String key) {
        return Optional.ofNullable((T) values.get(key));
    }

    /** A number that has no name is given as its digits. */
    Optional<String> label(String key) {
        return get(key).map(Object::toString);
    }
}
