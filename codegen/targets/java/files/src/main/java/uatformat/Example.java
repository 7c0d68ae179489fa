package uatformat;

import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Writes one ADS-B message, and reads it back. */
public final class Example {
    /** Runs the example. */
    public static void main(String[] arguments) throws IOException {
        Adsb message = new Adsb().address(0xabcdef).pressureAltitude(4510);
        byte[] wire = new Packet(PacketKind.TRAFFIC.number(), 74, 7440000, message.toPayload()).toWire();

        try (var reader = new PacketReader(new ByteArrayInputStream(wire))) {
            for (PacketEvent event : reader) {
                if (event instanceof Packet packet) {
                    // This prints 4500, because altitudes have steps of 25 ft.
                    Adsb.of(packet).flatMap(Adsb::pressureAltitude).ifPresent(System.out::println);
                } else if (event instanceof Damage damage) {
                    System.err.println(damage);
                }
            }
        }
    }
}
