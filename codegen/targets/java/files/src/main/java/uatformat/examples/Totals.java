package uatformat.examples;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import uatformat.Adsb;
import uatformat.Packet;
import uatformat.PacketEvent;
import uatformat.PacketReader;

/** Prints the number of ADS-B messages, and the sums of their altitudes, NACp and call sign lengths. */
final class Totals {
    /** Storing each message here keeps the compiler from skipping the fields that are not summed. */
    private static volatile Adsb latest;

    private long messages;
    private long altitudes;
    private long accuracies;
    private long characters;

    public static void main(String[] arguments) {
        boolean hasFile = arguments.length > 0 && !arguments[0].isEmpty();
        var totals = new Totals();
        try (var reader = new PacketReader(hasFile ? new FileInputStream(arguments[0]) : System.in)) {
            for (PacketEvent event : reader) {
                if (event instanceof Packet packet) {
                    Adsb.of(packet).ifPresent(totals::add);
                }
            }
        } catch (IOException | UncheckedIOException error) {
            System.err.println(error.getMessage());
            System.exit(1);
        }
        System.out.println(
                totals.messages + " " + totals.altitudes + " " + totals.accuracies + " " + totals.characters);
    }

    private void add(Adsb message) {
        latest = message;
        messages++;
        altitudes += message.pressureAltitude().orElse(0);
        accuracies += message.nacP().orElse(0);
        characters += message.callsign().orElse("").length();
    }
}
