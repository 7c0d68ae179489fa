package uatformat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.StringJoiner;

/** Prints one JSON record a packet. */
public final class Dump {
    public static void main(String[] arguments) {
        var out = new PrintWriter(System.out);
        boolean hasFile = arguments.length > 0 && !arguments[0].isEmpty();
        try (InputStream in = hasFile ? new FileInputStream(arguments[0]) : System.in;
             var framer = new Framer(
                 report -> out.println(json(report)),
                 (kind, offset) -> System.err.println("offset " + offset + ": " + kind))) {
            byte[] chunk = new byte[1 << 16];
            for (int count; (count = in.read(chunk)) >= 0; out.flush()) {
                framer.feed(Arrays.copyOf(chunk, count));
            }
        } catch (IOException error) {
            System.err.println(error.getMessage());
            System.exit(1);
        }
    }

    /** No string of a record has a character that JSON would escape. */
    private static String json(UatReport report) {
        var members = new StringJoiner(",", "{", "}");
        Fields.of(report).forEach((key, value) ->
            members.add('"' + key + "\":" + (value instanceof String ? "\"" + value + '"' : value)));
        return members.toString();
    }
}
