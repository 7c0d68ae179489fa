package uatformat;

import java.util.Map;

/** A decoded over-the-air payload, as {@link Packets#decodePayload(byte[])} returns it. */
public sealed interface Payload permits Adsb, Uplink {
    /** Returns a new map with the keys and values of uatformat's records. */
    Map<String, Object> toMap();

    /** Returns {@link #toMap()} as one line of JSON. */
    default String toJson() {
        return Json.format(toMap());
    }
}
