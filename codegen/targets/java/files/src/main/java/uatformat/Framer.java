package uatformat;

import io.kaitai.struct.ByteBufferKaitaiStream;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/**
 * Finds packets in chunks of wire bytes, and parses each with the Kaitai parser.
 *
 * @deprecated Use {@link PacketReader} or {@link PacketFramer}, which do not need Kaitai's runtime.
 */
@Deprecated
public final class Framer implements AutoCloseable {
    private final PacketFramer framer;

    /** Creates a framer that reports damage by the lower-case name of its kind, and its offset in bytes. */
    public Framer(Consumer<UatReport> onReport, ObjLongConsumer<String> onDamage) {
        framer = new PacketFramer(event -> {
            if (event instanceof Packet packet) {
                byte[] content = Packets.content(packet.packetType(), packet.toa(), packet.tor(), packet.payload());
                onReport.accept(new UatReport(new ByteBufferKaitaiStream(content)));
            } else if (event instanceof Damage damage) {
                onDamage.accept(damage.kind().name().toLowerCase(Locale.ROOT), damage.offset());
            }
        });
    }

    /** Creates a framer that reports damage by its kind, and its offset in bytes. */
    public static Framer of(Consumer<UatReport> onReport, ObjLongConsumer<DamageKind> onDamage) {
        return new Framer(
                onReport, (kind, offset) -> onDamage.accept(DamageKind.valueOf(kind.toUpperCase(Locale.ROOT)), offset));
    }

    /** Processes the next bytes of the stream. */
    public void feed(byte[] bytes) {
        framer.feed(bytes);
    }

    /** Processes the next {@code length} bytes of the stream, which start at {@code bytes[offset]}. */
    public void feed(byte[] bytes, int offset, int length) {
        framer.feed(bytes, offset, length);
    }

    /** Ends the stream, and reports an unfinished packet as damage. */
    @Override
    public void close() {
        framer.close();
    }
}
