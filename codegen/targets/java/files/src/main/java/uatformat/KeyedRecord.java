package uatformat;

import static uatformat.Encoders.KEY_PACKET_TYPE;
import static uatformat.Encoders.KEY_TYPE;

import java.util.List;
import java.util.Map;

/** Encodes a record that is given as pairs of a key and a text, by a built-in writer or by a dialect. */
final class KeyedRecord {
    private KeyedRecord() {}

    /** Returns the packet's bytes on the wire, or throws a {@link RecordException}. */
    static byte[] encode(List<Map.Entry<String, String>> pairs) {
        var values = new Values();
        Dialect dialect = Dialects.ALL.isEmpty() ? null : dialectOf(pairs);
        if (dialect == null) {
            pairs.forEach(pair -> values.set(pair.getKey(), pair.getValue()));
            return values.frame(values.payload());
        }
        var paths = new DottedPaths();
        for (var pair : pairs) {
            if (Values.isEnvelopeKey(pair.getKey())) {
                values.set(pair.getKey(), pair.getValue());
            } else {
                paths.put(pair.getKey(), pair.getValue());
            }
        }
        if (!values.has(KEY_PACKET_TYPE) && !values.has(KEY_TYPE)) {
            values.give(KEY_PACKET_TYPE, dialect.packetType);
        }
        // The built-in writer checks and completes the envelope. Its payload is empty.
        values.payload();
        return values.frame(dialect.writeRecord(paths.toRecord()));
    }

    /** Finds a record's dialect by the type's number, by its name, or else by a key. Returns null for none. */
    private static Dialect dialectOf(List<Map.Entry<String, String>> pairs) {
        var envelope = new Values();
        pairs.stream()
                .filter(pair -> Values.isEnvelopeKey(pair.getKey()))
                .forEach(pair -> envelope.set(pair.getKey(), pair.getValue()));
        int key = envelope.has(KEY_PACKET_TYPE) ? KEY_PACKET_TYPE : KEY_TYPE;
        if (envelope.has(key)) {
            return Dialect.of((int) envelope.value(key));
        }
        List<String> keys = pairs.stream().map(pair -> pair.getKey().split("\\.", 2)[0]).toList();
        if (keys.stream().allMatch(name -> Values.indexOf(name) >= 0)) {
            // A dialect may share a key with the uplink's header, which comes first.
            return null;
        }
        return Dialects.ALL.stream()
                .filter(dialect -> keys.stream().anyMatch(dialect.ownKeys::contains))
                .findFirst()
                .orElse(null);
    }
}
