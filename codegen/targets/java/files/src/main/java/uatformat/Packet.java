package uatformat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One packet of the serial format. {@link Adsb#of(Packet)} and {@link Uplink#of(Packet)} decode its
 * payload.
 *
 * @param packetType the type's number, from 0 to 255
 * @param toa the time of applicability, in tenths of a second since UTC midnight, modulo 25.6 s
 * @param tor the time of reception, in units of 100 ns after the UTC second
 * @param payload the payload's bytes. The packet does not copy the array, so do not modify it.
 */
public record Packet(int packetType, int toa, int tor, byte[] payload) implements PacketEvent {
    /** Creates a packet. Its values are checked when it is written, by {@link #toWire()}. */
    public Packet {
        Objects.requireNonNull(payload, "payload");
    }

    /** Returns the packet's type, or nothing if its number has no name. */
    public Optional<PacketKind> kind() {
        return Optional.ofNullable(PacketKind.of(packetType));
    }

    /**
     * Returns the packet's bytes on the wire, from STX to ETX.
     *
     * @throws RecordException if a value is out of range, or the payload's length does not suit the type
     */
    public byte[] toWire() {
        return Packets.frame(packetType, toa, tor, payload);
    }

    /**
     * Decodes the packet into a new map with the keys and values of uatformat's records. A payload that
     * does not fit its dialect adds no keys.
     */
    public Map<String, Object> toMap() {
        return toMap(error -> {});
    }

    /** Also tells a listener why a payload does not fit its dialect. */
    Map<String, Object> toMap(Consumer<DialectException> listener) {
        Map<String, Object> map = toMapWithoutFrames(listener);
        Uplink.of(this).ifPresent(uplink -> map.putAll(uplink.toMap()));
        return map;
    }

    Map<String, Object> toMapWithoutFrames(Consumer<DialectException> listener) {
        Map<String, Object> map = PacketRecords.builtInKeys(this);
        Dialect dialect = Dialect.of(packetType);
        if (dialect != null) {
            try {
                map.putAll(dialect.readRecord(payload));
            } catch (DialectException error) {
                listener.accept(error);
            }
        }
        return map;
    }

    /** Returns {@link #toMap()} as one line of JSON. */
    public String toJson() {
        return Json.format(toMap());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Packet that
                && packetType == that.packetType
                && toa == that.toa
                && tor == that.tor
                && Arrays.equals(payload, that.payload);
    }

    @Override
    public int hashCode() {
        return Objects.hash(packetType, toa, tor, Arrays.hashCode(payload));
    }

    @Override
    public String toString() {
        return "Packet[packetType=" + packetType + ", toa=" + toa + ", tor=" + tor
                + ", payload=" + HexFormat.of().formatHex(payload) + "]";
    }
}
