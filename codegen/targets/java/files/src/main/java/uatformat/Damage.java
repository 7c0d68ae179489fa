package uatformat;

import java.util.Locale;

/**
 * A stretch of bytes that is not a valid packet. It lasts until the next valid packet.
 *
 * @param offset the start of the stretch, in bytes from the start of the stream
 * @param kind the first fault in the stretch
 */
public record Damage(long offset, DamageKind kind) implements PacketEvent {
    /** Returns a description such as {@code offset 26: checksum}. */
    @Override
    public String toString() {
        return "offset " + offset + ": " + String.valueOf(kind).toLowerCase(Locale.ROOT);
    }
}
