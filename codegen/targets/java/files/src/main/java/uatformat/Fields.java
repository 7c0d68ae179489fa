package uatformat;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes a parsed report flat, with the keys of uatformat's records. */
public final class Fields {
    private final Map<String, Object> values = new LinkedHashMap<>();

    public static Map<String, Object> of(UatReport report) {
        var fields = new Fields();
        Format.addUatReport(report, fields);
        Values.readDialect(report).forEach(fields::putInput);
        return fields.values;
    }

    private void putInput(Input key, double number) {
        switch (key.kind()) {
            case FLAG -> putValue(key.name(), number != 0);
            case HEX -> putHex(key.name(), (long) number, key.hexDigits());
            case NAME -> putName(key.name(), (long) number, key.names().toArray(String[]::new), "");
            default -> putValue(key.name(), key.hasFraction() ? (Object) number : (Object) (long) number);
        }
    }

    void putValue(String key, Object value) {
        if (value != null) values.put(key, value);
    }

    void putName(String key, long number, String[] names, String unnamed) {
        String name = number < names.length && !names[(int) number].isEmpty() ? names[(int) number] : unnamed;
        values.put(key, name.isEmpty() ? number : name);
    }

    void putHex(String key, long number, int digits) {
        values.put(key, Cursor.hexOf(number, digits));
    }

    void putBytes(String key, byte[] bytes) {
        values.put(key, HexFormat.of().formatHex(bytes));
    }
}
