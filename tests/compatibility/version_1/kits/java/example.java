package uatformat;

import java.util.HexFormat;

public final class Example {
    public static void main(String[] arguments) {
        var framer = new Framer(
            report -> System.out.println(report.adsb().stateVector().pressureAltitude()), // 4500
            (kind, offset) -> System.err.println("offset " + offset + ": " + kind));
        framer.feed(HexFormat.of().parseHex("02014a71868000abcdef438e395222220dd8000000000000c603"));
        framer.close();
    }
}
