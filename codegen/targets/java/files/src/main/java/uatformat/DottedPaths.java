package uatformat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Builds a dialect's record from texts with paths such as {@code towers.0.lat}. */
final class DottedPaths {
    private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d*+");
    private static final int MAX_INDEX_DIGITS = 9;

    private final Map<String, Object> root = new LinkedHashMap<>();

    /** The number of list items, including gaps, that the record may still have. */
    private int room = DialectState.MAX_STEPS;

    void put(String path, String text) {
        String[] segments = path.split("\\.", DialectState.MAX_DEPTH + 1);
        if (segments.length > DialectState.MAX_DEPTH) {
            throw new RecordException(segments[0], "it is nested too deeply for a payload");
        }
        Object owner = root;
        for (int at = 0; at < segments.length - 1 && owner instanceof Map; at++) {
            owner = DialectValues.map(owner).computeIfAbsent(segments[at], key -> new LinkedHashMap<String, Object>());
        }
        String last = segments[segments.length - 1];
        if (!(owner instanceof Map) || DialectValues.map(owner).put(last, text) instanceof Map) {
            throw new RecordException(path, "one path is used both for a value and for an object");
        }
    }

    /** Returns the record, in which a map with only numbers as keys has become a list. Call it once. */
    Map<String, Object> toRecord() {
        root.replaceAll(this::withLists);
        return root;
    }

    private Object withLists(String path, Object value) {
        if (!(value instanceof Map)) {
            return value;
        }
        Map<String, Object> map = DialectValues.map(value);
        map.replaceAll((key, each) -> each instanceof Map ? withLists(path + "." + key, each) : each);
        if (!map.keySet().stream().allMatch(INDEX.asMatchPredicate())) {
            return map;
        }
        var items = new ArrayList<Object>();
        map.forEach((key, each) -> {
            int index = key.length() > MAX_INDEX_DIGITS ? Integer.MAX_VALUE - 1 : Integer.parseInt(key);
            int added = Math.max(0, index + 1 - items.size());
            if (added > room) {
                throw new RecordException(path + "." + key, "the index is too large for a payload");
            }
            room -= added;
            items.addAll(Collections.nCopies(added, null));
            items.set(index, each);
        });
        return items;
    }
}
