package uatformat;

import java.math.BigInteger;
import java.util.List;

/** A record key that an encoder takes. {@code owners} has a bit for each payload that has it. */
record Input(String name, Kind kind, List<String> names, int owners) {
    enum Kind { NUMBER, WHOLE, FLAG, NAME, HEX, TEXT }

    /** Returns NaN for a value of the wrong kind, which the encoder then refuses. */
    double parse(String text) {
        if (kind == Kind.FLAG && text.matches("true|false")) {
            return text.equals("true") ? 1 : 0;
        }
        if (kind == Kind.HEX) {
            return text.matches("\\p{XDigit}+") ? new BigInteger(text, 16).doubleValue() : Double.NaN;
        }
        if (names.contains(text)) {
            return names.indexOf(text);
        }
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            return Double.NaN;
        }
        double number = Double.parseDouble(text);
        return kind == Kind.NUMBER || number == Math.rint(number) ? number : Double.NaN;
    }
}
