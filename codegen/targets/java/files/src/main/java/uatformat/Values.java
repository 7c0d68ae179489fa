package uatformat;

import static uatformat.Encoders.INPUTS;
import static uatformat.Encoders.KEY_PACKET_TYPE;
import static uatformat.Encoders.KEY_TOA;
import static uatformat.Encoders.KEY_TOR;
import static uatformat.Encoders.NO_SUCH_KEY;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A record that is given key by key, as the encode command reads it. The keys keep their order. */
final class Values {
    private static final List<String> NAMES = Arrays.stream(INPUTS).map(Input::name).toList();

    private final Map<Integer, Object> given = new LinkedHashMap<>();

    /** Returns the index of a built-in key, or -1. */
    static int indexOf(String name) {
        return NAMES.indexOf(name);
    }

    /** Returns whether a record of any type may have this key. */
    static boolean isEnvelopeKey(String name) {
        int key = indexOf(name);
        return key >= 0 && (INPUTS[key].owners() & 1) != 0;
    }

    void set(String name, String text) {
        int key = indexOf(name);
        if (key < 0) {
            throw new RecordException(name, NO_SUCH_KEY);
        }
        if (text.isEmpty()) {
            return;
        }
        given.put(key, INPUTS[key].kind() == Input.Kind.TEXT ? text : INPUTS[key].parse(text));
    }

    /** Checks and completes the envelope's keys, and returns the payload of a built-in layout. */
    byte[] payload() {
        var out = new PayloadBuffer();
        return out.bytes(Encoders.writeRecord(this, out));
    }

    /** Returns a packet's bytes on the wire. {@link #payload()} must have completed the envelope. */
    byte[] frame(byte[] payload) {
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
