package uatformat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A ground station's uplink.
 *
 * @param header the station's position and time slot
 * @param frames the information frames, as an unmodifiable list. It is empty if the header marks
 *     the application data as invalid. A malformed frame has an {@link Frame#error() error}.
 */
public record Uplink(UplinkHeader header, List<Frame> frames) implements Payload {
    /** Creates an uplink with a copy of the list. */
    public Uplink {
        Objects.requireNonNull(header, "header");
        frames = List.copyOf(frames);
    }

    /** Decodes a packet's payload, or returns nothing if its type or length is not an uplink's. */
    public static Optional<Uplink> of(Packet packet) {
        return holds(packet.packetType(), packet.payload().length)
                ? Optional.of(read(packet.payload()))
                : Optional.empty();
    }

    static boolean holds(int packetType, int size) {
        return packetType == Format.UPLINK_TYPE && Format.isValidLength(packetType, size);
    }

    static Uplink read(byte[] payload) {
        var content = new Content();
        FrameReaders.readUplinkContent(payload, content);
        return new Uplink(UplinkHeader.read(payload), content.frames);
    }

    @Override
    public Map<String, Object> toMap() {
        Map<String, Object> map = header.toMap();
        map.put("frames", frames.stream().map(Part::toMap).toList());
        return map;
    }
}
