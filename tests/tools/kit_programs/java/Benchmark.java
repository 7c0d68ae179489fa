import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import uatformat.Adsb;
import uatformat.Packet;
import uatformat.PacketEvent;
import uatformat.PacketReader;
import uatformat.Uplink;

/** Prints the nanoseconds to frame and decode one uplink, and to encode one ADS-B message. */
final class Benchmark {
    private static final long WARM_UP_NANOSECONDS = 1_000_000_000;
    private static final long ROUND_NANOSECONDS = 60_000_000;

    /** Storing each result here keeps the compiler from removing the work. */
    private static volatile Object sink;

    public static void main(String[] arguments) throws IOException {
        byte[] uplinks = Files.readAllBytes(Path.of(arguments[1]));
        List<Adsb> messages = packetsIn(Files.readAllBytes(Path.of(arguments[0])))
                .flatMap(packet -> Adsb.of(packet).stream())
                .limit(10_000)
                .toList();
        System.out.println(best(() -> decode(uplinks)) + " " + best(() -> encode(messages)));
    }

    private static Stream<Packet> packetsIn(byte[] wire) {
        var events = new PacketReader(new ByteArrayInputStream(wire)).spliterator();
        return StreamSupport.stream(events, false).filter(Packet.class::isInstance).map(Packet.class::cast);
    }

    private static int decode(byte[] wire) {
        int count = 0;
        for (PacketEvent event : new PacketReader(new ByteArrayInputStream(wire))) {
            if (event instanceof Packet packet) {
                Uplink uplink = Uplink.of(packet).orElse(null);
                sink = uplink;
                count += uplink == null ? 0 : 1;
            }
        }
        return count;
    }

    private static int encode(List<Adsb> messages) {
        for (Adsb message : messages) {
            sink = new Packet(1, 0, 0, message.toPayload()).toWire();
        }
        return messages.size();
    }

    /** Returns the best of five rounds. The job returns the number of items that it processed. */
    private static long best(IntSupplier job) {
        // The warm-up counts CPU time, so that a busy machine does not leave the code uncompiled.
        var threads = ManagementFactory.getThreadMXBean();
        long end = threads.getCurrentThreadCpuTime() + WARM_UP_NANOSECONDS;
        while (threads.getCurrentThreadCpuTime() < end) {
            job.getAsInt();
        }
        return Stream.generate(() -> round(job)).limit(5).min(Long::compare).orElseThrow();
    }

    private static long round(IntSupplier job) {
        long start = System.nanoTime();
        long count = 0;
        do {
            count += job.getAsInt();
        } while (System.nanoTime() - start < ROUND_NANOSECONDS);
        return (System.nanoTime() - start) / count;
    }
}
