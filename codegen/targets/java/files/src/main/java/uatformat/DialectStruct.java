package uatformat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The base of a dialect's classes. Their types hold the logic, because a further method here could
 * clash with an accessor.
 */
abstract class DialectStruct extends Part {
    final DialectStructType<?> type;

    /** The members that are present, by key, each in the stored form of its {@link DialectType}. */
    final Map<String, Object> members = new HashMap<>();

    /** The keys of the computed members whose values come from a payload, and not from a setter. */
    final Set<String> decodedResults = new HashSet<>();

    DialectStruct(DialectStructType<?> type) {
        this.type = type;
    }

    @Override
    void putMembers(Map<String, Object> map) {
        type.putMembers(this, map);
    }

    @Override
    void addState(List<Object> state) {
        state.add(members);
    }
}
