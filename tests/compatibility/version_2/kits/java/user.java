// Uses the Java kit as a dependency. It prints what test_kit_interfaces.py expects.
import java.util.HexFormat;
import java.util.Locale;
import uatformat.*;

class Main {
    public static void main(String[] arguments) throws Exception {
        Framer.of(Main::show, (kind, offset) -> System.out.println("noise " + (kind == DamageKind.NOISE)))
            .feed(System.in.readAllBytes());
        var b = BlockBounds.of(0x4A570, 0, false).get();
        System.out.printf(Locale.ROOT, "bounds %.4f %.4f %.4f %.4f %b%n",
            b.west(), b.south(), b.east(), b.north(), BlockBounds.of(0x4A570, 3, false).isPresent());
        System.out.println("refused " + ((RecordException) fault(() -> new Adsb().nic(16).toPayload())).key());
        System.out.println("refused " + ((RecordException) fault(() -> Packets.frame(1, 0, 0, new byte[0]))).key());
    }

    static RuntimeException fault(Runnable work) {
        try {
            work.run();
            return null;
        } catch (RuntimeException error) {
            return error;
        }
    }

    static void show(UatReport report) {
        Adsb.of(report).ifPresent(adsb -> System.out.println("payload " + HexFormat.of().formatHex(adsb.toPayload())));
        Frames.of(report).ifPresent(frames -> {
            var body = report.uplink().content().frames().get(0).body();
            if (fault(body::apdu) == null) System.out.println("start " + frames.get(0).records().get(0).start().isPresent());
            else System.out.println("errors " + (fault(body::apdu) != null && frames.get(0).error().isPresent()));
        });
    }
}
