package uatformat;

import static uatformat.Encoders.*;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** What the generated encoders work on: the given values in their order, and the payload so far. */
final class Values {
    private final Map<Integer, Object> given = new LinkedHashMap<>();
    private byte[] payload = new byte[LARGEST_FIELDS];
    private int packetType;

    /** The record keys that a dialect gives the report. */
    static Map<Input, Double> readDialect(UatReport report) {
        var values = new Values();
        values.packetType = report.packetType();
        values.payload = report.payload();
        Encoders.readDialect(values);
        var found = new LinkedHashMap<Input, Double>();
        for (int key : values.given.keySet()) found.put(INPUTS[key], values.value(key));
        return found;
    }

    static Values of(UatReport report) {
        var values = new Values();
        Fields.of(report).forEach((name, value) -> {
            if (keyOf(name) >= 0) values.set(name, value.toString());
        });
        return values;
    }

    private static int keyOf(String name) {
        return Arrays.stream(INPUTS).map(Input::name).toList().indexOf(name);
    }

    /** The nearest raw number, or -1. Half a step goes to the even number of steps. */
    static long code(double value, double first, double step, long lowest, long highest) {
        double steps = Math.rint((value - first) / step);
        return steps >= 0 && steps <= highest - lowest ? lowest + (long) steps : -1;
    }

    void set(String name, String text) {
        int key = keyOf(name);
        if (key < 0) refuse(name, NO_SUCH_KEY);
        if (!text.isEmpty()) give(key, INPUTS[key].parse(text));
    }

    /** An encoder gives keys too, so it works on a copy. */
    byte[] payload(ToLongFunction<Values> encoder) {
        var copy = new Values();
        copy.given.putAll(given);
        return copy.written(encoder);
    }

    byte[] packet() {
        byte[] bytes = written(Encoders::writeRecord);
        return Packets.frame((int) value(KEY_PACKET_TYPE), (int) value(KEY_TOA), (int) value(KEY_TOR), bytes);
    }

    private byte[] written(ToLongFunction<Values> encoder) {
        return Arrays.copyOf(payload, (int) encoder.applyAsLong(this));
    }

    void give(int key, Object value) {
        if (value == null || value.equals("")) given.remove(key);
        else if (value instanceof Number number) given.put(key, number.doubleValue());
        else if (value instanceof Boolean flag) given.put(key, flag ? 1.0 : 0.0);
        else if (value instanceof Enum<?> constant) given.put(key, (double) constant.ordinal());
        else given.put(key, value);
    }

    Optional<Double> number(int key) {
        return Optional.ofNullable((Double) given.get(key));
    }

    Optional<String> text(int key) {
        return Optional.ofNullable((String) given.get(key));
    }

    boolean has(int key) {
        return given.containsKey(key);
    }

    double value(int key) {
        return (Double) given.get(key);
    }

    boolean holds(int type, int length) {
        return packetType == type && payload.length >= length;
    }

    boolean precedes(int one, int other) {
        return given.keySet().stream().filter(key -> key == one || key == other).findFirst().get() == one;
    }

    int length(int key) {
        return text(key).get().length();
    }

    int character(int key, int index, String alphabet) {
        return alphabet.indexOf(index < length(key) ? text(key).get().charAt(index) : ' ');
    }

    void put(int offset, int width, long raw) {
        for (; width-- > 0; offset++) payload[offset / 8] |= (byte) ((raw >> width & 1) << 7 - offset % 8);
    }

    long bits(int offset, int width) {
        return Cursor.bitsOf(payload, offset, width);
    }

    boolean refusesOthers(int owner) {
        for (int key : given.keySet()) {
            if ((INPUTS[key].owners() & owner) == 0) refuse(INPUTS[key].name(), NO_SUCH_KEY);
        }
        return false;
    }

    int refuse(String key, String reason) {
        throw new RecordException(key, reason);
    }
}
