package uatformat;

public final class Example {
    public static void main(String[] arguments) {
        byte[] payload = new Adsb().address(0xabcdef).pressureAltitude(4510).toPayload();
        byte[] wire = Packets.frame(1, 74, 7440000, payload);

        try (var framer = Framer.of(
                report -> Adsb.of(report).flatMap(Adsb::pressureAltitude).ifPresent(System.out::println), // 4500
                (kind, offset) -> System.err.println("offset " + offset + ": " + kind))) {
            framer.feed(wire);
        }
    }
}
