package uatformat.examples;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uatformat.Packets;
import uatformat.PayloadException;

/** Prints the payload of each dump978 line, {@code -HEX;...} or {@code +HEX;...}, as a JSON object. */
final class Dump978 {
    private static final Pattern LINE = Pattern.compile("[-+](\\p{XDigit}*);");

    private Dump978() {}

    public static void main(String[] arguments) {
        boolean hasFile = arguments.length > 0 && !arguments[0].isEmpty();
        try (InputStream in = hasFile ? new FileInputStream(arguments[0]) : System.in) {
            var lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII));
            long number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                if (!line.isBlank()) {
                    print(line.strip(), number);
                }
            }
        } catch (IOException error) {
            System.err.println(error.getMessage());
            System.exit(1);
        }
    }

    private static void print(String line, long number) {
        Matcher match = LINE.matcher(line);
        if (!match.lookingAt() || match.group(1).length() % 2 != 0) {
            System.err.println("line " + number + ": expected - or +, pairs of hex digits, and a semicolon");
            return;
        }
        try {
            System.out.println(Packets.decodePayload(HexFormat.of().parseHex(match.group(1))).toJson());
        } catch (PayloadException error) {
            System.err.println("line " + number + ": " + error.getMessage());
        }
    }
}
