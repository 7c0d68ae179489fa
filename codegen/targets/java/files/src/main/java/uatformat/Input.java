package uatformat;

import java.math.BigInteger;
import java.util.List;

/** A record key that an encoder takes. {@code owners} has a bit for each payload that has it. */
record Input(String name, Kind kind, List<String> names, int owners, boolean hasFraction, int hexDigits) {
    enum Kind { NUMBER, WHOLE, FLAG, NAME, HEX, TEXT }

    /** A number is NaN if it is of the wrong kind, and the encoder then refuses it. */
    Object parse(String text) {
        if (kind == Kind.TEXT) return text;
        if (kind == Kind.FLAG && text.matches("true|false")) return text.equals("true");
        if (kind == Kind.HEX) return text.matches("\\p{XDigit}+") ? new BigInteger(text, 16) : Double.NaN;
        if (names.contains(text)) return names.indexOf(text);
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) return Double.NaN;
        double number = Double.parseDouble(text);
        return kind == Kind.NUMBER || number == Math.rint(number) ? number : Double.NaN;
    }
}
