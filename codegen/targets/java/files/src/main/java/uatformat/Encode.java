package uatformat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Reads one record per line as {@code key=value;key=value;}, and prints its packet in hex or {@code error: KEY}. */
public final class Encode {
    /** Creates an instance, which has no state. */
    public Encode() {}

    /** Reads the file that the first argument names, or else standard input. */
    public static void main(String[] arguments) {
        boolean hasFile = arguments.length > 0 && !arguments[0].isEmpty();
        try (InputStream in = hasFile ? new FileInputStream(arguments[0]) : System.in) {
            var lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines();
            lines.filter(line -> !line.isBlank()).map(Encode::packetOf).forEach(System.out::println);
        } catch (IOException error) {
            System.err.println(error.getMessage());
            System.exit(1);
        }
    }

    private static String packetOf(String line) {
        var values = new Values();
        try {
            for (String pair : line.split(";")) {
                String[] parts = pair.split("=", 2);
                if (parts.length == 2) {
                    values.set(parts[0], parts[1]);
                } else if (!pair.isEmpty()) {
                    return "error: " + pair;
                }
            }
            return HexFormat.of().formatHex(values.packet());
        } catch (RecordException error) {
            return "error: " + error.key();
        }
    }
}
