// Uses the Java kit as a dependency. It prints what test_kit_interfaces.py expects.
import java.util.HexFormat;
import java.util.Locale;
import uatformat.*;

class Main {
    public static void main(String[] arguments) {
        for (PacketEvent event : new PacketReader(System.in)) {
            if (event instanceof Packet packet) {
                Adsb.of(packet).ifPresent(adsb -> System.out.println("payload " + HexFormat.of().formatHex(adsb.toPayload())));
                Uplink.of(packet).ifPresent(uplink -> show(uplink.frames().get(0)));
            } else if (event instanceof Damage damage) {
                System.out.println("noise " + (damage.kind() == DamageKind.NOISE));
            }
        }
        var b = BlockBounds.of(0x4A570, 0, false).get();
        System.out.printf(Locale.ROOT, "bounds %.4f %.4f %.4f %.4f %b%n",
            b.west(), b.south(), b.east(), b.north(), BlockBounds.of(0x4A570, 3, false).isPresent());
        showRefusal(() -> new Adsb().nic(16).toPayload());
        showRefusal(() -> new Packet(1, 0, 0, new byte[0]).toWire());
    }

    static void showRefusal(Runnable work) {
        try {
            work.run();
        } catch (RecordException error) {
            System.out.println("refused " + error.key());
        }
    }

    static void show(Frame frame) {
        if (frame.records().isEmpty()) {
            System.out.println("errors " + frame.error().isPresent());
        } else {
            System.out.println("start " + frame.records().get(0).start().isPresent());
        }
    }
}
