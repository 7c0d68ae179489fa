import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.*;
import uatformat.*;

/** Runs the check that its argument names. test_java_kit.py starts it with assertions enabled. */
final class Checks {
    public static void main(String[] arguments) throws Exception {
        Checks.class.getDeclaredMethod(arguments[0]).invoke(null);
    }

    /** Prints the events of standard input, which must be the same in any chunking. */
    static void chunking() throws IOException {
        byte[] wire = System.in.readAllBytes();
        List<PacketEvent> whole = eventsOf(new ByteArrayInputStream(wire));
        for (int size : new int[] {1, 2, 7, 439, 1031, wire.length}) {
            var pushed = new ArrayList<PacketEvent>();
            try (var framer = new PacketFramer(pushed::add)) {
                for (int at = 0; at < wire.length; at += size) {
                    framer.feed(wire, at, 0);
                    framer.feed(wire, at, Math.min(size, wire.length - at));
                }
            }
            assert pushed.equals(whole) : size;
            assert whole.equals(eventsOf(new ByteArrayInputStream(wire) {
                @Override
                public int read(byte[] bytes, int offset, int length) {
                    return super.read(bytes, offset, Math.min(size, length));
                }
            })) : size;
        }
        for (PacketEvent event : whole) {
            System.out.println(event instanceof Packet packet ? HexFormat.of().formatHex(packet.toWire()) : "damage");
        }
    }

    /** Prints the lengths that decode. Any other must give a PayloadException. */
    static void lengths() {
        var random = new Random(1);
        var decoded = new TreeSet<String>();
        for (int round = 0; round < 441 * 20; round++) {
            byte[] payload = new byte[round % 441];
            random.nextBytes(payload);
            try {
                decoded.add(payload.length + " " + Packets.decodePayload(payload).getClass().getSimpleName());
            } catch (PayloadException error) {
                assert error.length() == payload.length;
            }
            for (int type = -1; type <= 5; type++) {
                var packet = new Packet(type, 0, 0, payload);
                boolean isAdsb = (type == 1 || type == 2) && (payload.length == 18 || payload.length == 34);
                boolean isUplink = type == 3 && payload.length == 432;
                assert Adsb.of(packet).isPresent() == isAdsb;
                assert Uplink.of(packet).isPresent() == isUplink;
                assert packet.toMap().containsKey("frames") == isUplink;
            }
        }
        decoded.forEach(System.out::println);
    }

    static void messagesAreValues() throws PayloadException {
        Adsb built = new Adsb().callsign("N1").pressureAltitude(1000);
        assertSameValue(built, new Adsb().pressureAltitude(1000.0).nic(3).nic(null).callsign("N1"));
        assert !built.equals(new Adsb().callsign("N1").pressureAltitude(1000.5));
        assert !new Adsb().nic(0).equals(new Adsb()) && !new Adsb().equals(new UplinkHeader());
        assert built.toString().equals("{pressure_altitude=1000, callsign=N1}") : built;
        // The order of the altitudes changes the payload, but only if both are present.
        assert !new Adsb().pressureAltitude(0).geometricAltitude(0).equals(new Adsb().geometricAltitude(0).pressureAltitude(0));
        assertSameValue(
                new Adsb().geometricAltitude(0), new Adsb().pressureAltitude(0).geometricAltitude(0).pressureAltitude(null));

        assertSameValue(Packets.decodePayload(built.toPayload()), Packets.decodePayload(built.toPayload()));
        var packet = new Packet(9, 2, 3, new byte[] {4});
        assertSameValue(packet, new Packet(9, 2, 3, new byte[] {4}));
        assert !packet.equals(new Packet(9, 2, 3, new byte[] {5}));
        assert packet.toString().equals("Packet[packetType=9, toa=2, tor=3, payload=04]");
        assert packet.kind().isEmpty() && new Packet(3, 0, 0, new byte[0]).kind().get() == PacketKind.UPLINK;
        assert new Adsb().callsign("\"\\\t\u00e9").toJson().equals("{\"callsign\":\"\\\"\\\\\\u0009\\u00e9\"}");
    }

    /** Prints the number of distinct frames on standard input, and checks their typed enums. */
    static void framesAreValues() {
        var frames = new HashSet<Frame>();
        for (PacketEvent event : new PacketReader(System.in)) {
            Uplink uplink = Uplink.of((Packet) event).get();
            assertSameValue(uplink, Uplink.of((Packet) event).get());
            frames.addAll(uplink.frames());
        }
        for (Frame frame : frames) {
            for (Client client : frame.clients()) {
                assert labelsOf(client.servicesSet()).equals(client.services());
                assert labelsOf(client.addressQualifierEnum().stream().toList()).equals(List.of(client.addressQualifier()));
            }
            for (ProductRecord record : frame.records()) {
                assert labelsOf(record.conditionsSet()).equals(record.conditions());
                var named = record.hazard().filter(label -> !label.matches("\\d+")).stream().toList();
                assert labelsOf(record.hazardEnum().stream().toList()).equals(named);
            }
        }
        System.out.println(frames.size());
    }

    static void failingStream() throws IOException {
        var packet = new Packet(9, 0, 0, new byte[10]);
        var calls = new ArrayList<String>();
        var stream = new InputStream() {
            final InputStream wire = new ByteArrayInputStream(packet.toWire());

            @Override
            public int read() {
                throw new AssertionError("the reader must read in chunks");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                calls.add("read");
                if (calls.size() == 2 || calls.size() == 3) {
                    throw new IOException("timed out");
                }
                return calls.size() == 4 ? 0 : wire.read(bytes, offset, 10);
            }

            @Override
            public void close() {
                calls.add("close");
            }
        };
        try (var reader = new PacketReader(stream)) {
            assertThrows(IOException.class, reader::read);
            assertThrows(UncheckedIOException.class, reader.iterator()::hasNext);
            assert packet.equals(reader.read());
            assert calls.size() == 5 : "a complete packet must not wait for more input";
            assert reader.read() == null;
            assertThrows(NoSuchElementException.class, reader.iterator()::next);
        }
        assert calls.contains("close");
    }

    /** The kit estimates the angle, so compare it with the JDK for every subsonic velocity. */
    static void tracks() {
        for (int north = -1022; north <= 1022; north++) {
            for (int east = -1022; east <= 1022; east++) {
                double degrees = Math.toDegrees(Math.atan2(east, north));
                double wanted = Math.floor((degrees < 0 ? degrees + 360 : degrees) * 100 + 0.5) / 100;
                Double track = Velocity.trackOf(north, east);
                assert north == 0 && east == 0 ? track == null : track.equals(wanted) : north + " " + east;
            }
        }
    }

    private static List<PacketEvent> eventsOf(InputStream in) {
        var events = new ArrayList<PacketEvent>();
        new PacketReader(in).forEach(events::add);
        return events;
    }

    private static List<String> labelsOf(Collection<? extends Enum<?>> constants) {
        return constants.stream().map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    }

    private static void assertSameValue(Object one, Object other) {
        assert one.equals(other) && one.hashCode() == other.hashCode() : one + " " + other;
        assert one.toString().equals(other.toString());
    }

    private static void assertThrows(Class<?> type, java.util.concurrent.Callable<?> call) {
        try {
            call.call();
        } catch (Exception error) {
            assert type.isInstance(error) : error;
            return;
        }
        throw new AssertionError("expected " + type);
    }
}
