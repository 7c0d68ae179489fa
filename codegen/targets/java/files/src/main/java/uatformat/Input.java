package uatformat;

import java.util.List;

/** A record key that an encoder takes. {@code owners} has a bit for each payload that has it. */
record Input(String name, Kind kind, List<String> names, int owners) {
    enum Kind { NUMBER, WHOLE, FLAG, NAME, HEX, TEXT }

    /** The pattern of a number. Its possessive quantifiers keep the time linear for a long text. */
    static final String DECIMAL = "[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?";

    /** Returns NaN for a value of the wrong kind, which the encoder then refuses. */
    double parse(String text) {
        if (kind == Kind.FLAG && text.matches("true|false")) {
            return text.equals("true") ? 1 : 0;
        }
        if (kind == Kind.HEX) {
            return text.matches("\\p{XDigit}+") ? Double.parseDouble("0x" + text + "p0") : Double.NaN;
        }
        if (names.contains(text)) {
            return names.indexOf(text);
        }
        if (!text.matches(DECIMAL)) {
            return Double.NaN;
        }
        double number = Double.parseDouble(text);
        return kind == Kind.NUMBER || number == Math.rint(number) ? number : Double.NaN;
    }
}
