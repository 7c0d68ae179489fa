package uatformat;

import java.util.Map;

/**
 * Converts a Kaitai report to a map.
 *
 * @deprecated Use {@link Packet#toMap()}, which also includes an uplink's frames.
 */
@Deprecated
public final class Fields {
    /** Creates an instance, which has no state. */
    public Fields() {}

    /** Returns a new map with the keys and values of uatformat's records, except {@code frames}. */
    public static Map<String, Object> of(UatReport report) {
        return report.toPacket().toMapWithoutFrames(error -> {});
    }
}
