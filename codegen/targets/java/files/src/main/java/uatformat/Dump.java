package uatformat;

import static java.util.stream.Collectors.joining;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Prints one JSON record a packet. */
public final class Dump {
    public static void main(String[] arguments) {
        var out = new PrintWriter(System.out);
        boolean hasFile = arguments.length > 0 && !arguments[0].isEmpty();
        try (InputStream in = hasFile ? new FileInputStream(arguments[0]) : System.in;
             var framer = new Framer(
                 report -> out.println(json(recordOf(report))),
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

    private static Map<String, Object> recordOf(UatReport report) {
        var record = Fields.of(report);
        Frames.of(report).ifPresent(frames -> record.put("frames", frames.stream().map(Part::toMap).toList()));
        return record;
    }

    /** Of what JSON would escape, the alphabets have only these two. */
    private static String json(Object value) {
        if (value instanceof String text) return '"' + text.replace("\"", "\\\"").replace("\n", "\\n") + '"';
        if (value instanceof List<?> list) return list.stream().map(Dump::json).collect(joining(",", "[", "]"));
        if (!(value instanceof Map<?, ?> map)) return value.toString();
        var members = map.keySet().stream().map(key -> json(key) + ":" + json(map.get(key)));
        return members.collect(joining(",", "{", "}"));
    }
}
