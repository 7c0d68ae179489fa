package uatformat;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Formats a value for an error message, in printable ASCII and in the notation of the Python library. */
final class DialectQuoting {
    private static final int MAX_LENGTH = 40;

    private DialectQuoting() {}

    static String quote(Object value) {
        String text = format(value);
        return text.length() <= MAX_LENGTH ? text : text.substring(0, MAX_LENGTH) + "...";
    }

    private static String format(Object value) {
        if (value instanceof byte[] bytes) {
            int count = Math.min(bytes.length, MAX_LENGTH);
            return count == 0 ? "no bytes" : HexFormat.of().formatHex(bytes, 0, count);
        }
        if (value instanceof List) {
            return "a list";
        }
        if (value instanceof Map) {
            return "an object";
        }
        if (value instanceof String text) {
            return formatText(text);
        }
        if (value instanceof Double number) {
            return formatReal(number);
        }
        return value == null ? "None" : value.toString();
    }

    private static String formatText(String text) {
        char quote = text.contains("'") && !text.contains("\"") ? '"' : '\'';
        var out = new StringBuilder().append(quote);
        text.codePoints().limit(MAX_LENGTH).forEach(next -> {
            int named = "\t\n\r".indexOf(next);
            if (next == quote || next == '\\') {
                out.append('\\').append((char) next);
            } else if (named >= 0) {
                out.append('\\').append("tnr".charAt(named));
            } else if (next >= ' ' && next <= '~') {
                out.append((char) next);
            } else {
                out.append(String.format(next <= 0xFF ? "\\x%02x" : next <= 0xFFFF ? "\\u%04x" : "\\U%08x", next));
            }
        });
        return out.append(quote).toString();
    }

    private static String formatReal(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
        }
        if (number == 0) {
            return Double.toString(number);
        }
        BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent < -4 || exponent >= 16) {
            return String.format(Locale.ROOT, "%se%+03d", decimal.movePointLeft(exponent).toPlainString(), exponent);
        }
        return decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
    }
}
