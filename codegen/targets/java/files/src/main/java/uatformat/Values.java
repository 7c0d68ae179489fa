package uatformat;

import static uatformat.Encoders.INPUTS;
import static uatformat.Encoders.KEY_PACKET_TYPE;
import static uatformat.Encoders.KEY_TOA;
import static uatformat.Encoders.KEY_TOR;
import static uatformat.Encoders.NO_SUCH_KEY;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A record that is given key by key, as the encode command reads it. The keys keep their order. */
final class Values {
    private final Map<Integer, Object> given = new LinkedHashMap<>();

    void set(String name, String text) {
        int key = Arrays.stream(INPUTS).map(Input::name).toList().indexOf(name);
        if (key < 0) {
            throw new RecordException(name, NO_SUCH_KEY);
        }
        if (text.isEmpty()) {
            return;
        }
        given.put(key, INPUTS[key].kind() == Input.Kind.TEXT ? text : INPUTS[key].parse(text));
    }

    byte[] packet() {
        var out = new PayloadBuffer();
        byte[] payload = out.bytes(Encoders.writeRecord(this, out));
        return Packets.frame((int) value(KEY_PACKET_TYPE), (int) value(KEY_TOA), (int) value(KEY_TOR), payload);
    }

    void give(int key, double value) {
        given.put(key, value);
    }

    boolean has(int key) {
        return given.containsKey(key);
    }

    double value(int key) {
        return (Double) given.get(key);
    }

    String text(int key) {
        return (String) given.get(key);
    }

    boolean precedes(int one, int other) {
        return given.keySet().stream().filter(key -> key == one || key == other).findFirst().get() == one;
    }

    /** Throws if a given key does not belong to the payload whose bit is {@code owner}. */
    boolean refusesOthers(long owner, PayloadBuffer out) {
        for (int key : given.keySet()) {
            if ((INPUTS[key].owners() & owner) == 0) {
                throw new RecordException(INPUTS[key].name(), NO_SUCH_KEY);
            }
        }
        return false;
    }
}
