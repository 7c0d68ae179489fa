package uatformat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Prints each packet as a JSON record, and damage on standard error. */
public final class Dump {
    /** Creates an instance, which has no state. */
    public Dump() {}

    /** Reads the file that the first argument names, or else standard input. */
    public static void main(String[] arguments) {
        boolean hasFile = arguments.length > 0 && !arguments[0].isEmpty();
        try (var reader = new PacketReader(hasFile ? new FileInputStream(arguments[0]) : System.in)) {
            for (PacketEvent event : reader) {
                if (event instanceof Packet packet) {
                    System.out.println(packet.toJson());
                } else {
                    System.err.println(event);
                }
            }
        } catch (IOException | UncheckedIOException error) {
            System.err.println(error.getMessage());
            System.exit(1);
        }
    }
}
