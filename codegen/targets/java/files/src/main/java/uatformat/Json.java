package uatformat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Formats the maps, lists, strings, numbers and booleans of a record as JSON. */
final class Json {
    private final StringBuilder out = new StringBuilder();

    private Json() {}

    static String format(Map<String, Object> record) {
        var json = new Json();
        json.write(record);
        return json.out.toString();
    }

    private void write(Object value) {
        if (value instanceof String text) {
            writeString(text);
        } else if (value instanceof List<?> list) {
            out.append('[');
            for (int index = 0; index < list.size(); index++) {
                out.append(index == 0 ? "" : ",");
                write(list.get(index));
            }
            out.append(']');
        } else if (value instanceof Map<?, ?> map) {
            out.append('{');
            String separator = "";
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.append(separator);
                write(entry.getKey());
                out.append(':');
                write(entry.getValue());
                separator = ",";
            }
            out.append('}');
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            // JSON has no numbers for NaN and the infinities.
            writeString(number.toString());
        } else {
            out.append(value);
        }
    }

    private void writeString(String text) {
        out.append('"');
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '"' || next == '\\') {
                out.append('\\').append(next);
            } else if (next == '\n') {
                out.append("\\n");
            } else if (next < ' ' || next > '~') {
                out.append("\\u").append(HexFormat.of().toHexDigits(next));
            } else {
                out.append(next);
            }
        }
        out.append('"');
    }
}
