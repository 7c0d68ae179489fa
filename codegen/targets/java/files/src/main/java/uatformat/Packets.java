package uatformat;

import static uatformat.Format.DLE;
import static uatformat.Format.ETX;
import static uatformat.Format.HEAD_SIZES;
import static uatformat.Format.SMALLEST_SIZE;
import static uatformat.Format.STX;

/** Decodes bare payloads, and frames payloads as packets. */
public final class Packets {
    private Packets() {}

    /**
     * Decodes a payload that has no packet around it, such as one from a dump978 line.
     *
     * @return an {@link Adsb} for 18 or 34 bytes, or an {@link Uplink} for 432 bytes
     * @throws PayloadException if the payload has any other length
     */
    public static Payload decodePayload(byte[] payload) throws PayloadException {
        if (Format.holdsAdsb(Format.ADSB_TYPE, payload.length)) {
            return Adsb.read(payload);
        }
        if (Uplink.holds(Format.UPLINK_TYPE, payload.length)) {
            return Uplink.read(payload);
        }
        throw new PayloadException(payload.length);
    }

    /**
     * Returns a packet's bytes on the wire, from STX to ETX. {@link Packet} describes the arguments.
     *
     * @throws RecordException if a value is out of range, or the payload's length does not suit the type
     */
    public static byte[] frame(int packetType, int toa, int tor, byte[] payload) {
        byte[] content = content(packetType, toa, tor, payload);
        int size = content.length + 2;
        for (byte next : content) {
            size += isControl(next) ? 1 : 0;
        }
        byte[] wire = new byte[size];
        int at = 0;
        wire[at++] = STX;
        for (byte next : content) {
            if (isControl(next)) {
                wire[at++] = DLE;
            }
            wire[at++] = next;
        }
        wire[at] = ETX;
        return wire;
    }

    /** Returns the bytes between a packet's STX and ETX, before stuffing. */
    static byte[] content(int packetType, int toa, int tor, byte[] payload) {
        byte[] content = new byte[SMALLEST_SIZE + payload.length];
        int[] head = {packetType, toa, tor};
        int at = 0;
        for (int index = 0; index < head.length; index++) {
            if (head[index] >> (8 * HEAD_SIZES[index]) != 0) {
                String key = Encoders.INPUTS[Encoders.KEY_PACKET_TYPE + index].name();
                throw new RecordException(key, Encoders.OUT_OF_RANGE);
            }
            for (int left = HEAD_SIZES[index] - 1; left >= 0; left--) {
                content[at++] = (byte) (head[index] >> (8 * left));
            }
        }
        if (!Format.isValidLength(packetType, payload.length)) {
            throw new RecordException("payload", "its length does not go with the packet type");
        }
        System.arraycopy(payload, 0, content, at, payload.length);
        content[content.length - 1] = checksum(content, 0, content.length - 1);
        return content;
    }

    /** Returns whether a byte needs a DLE before it inside a packet. */
    static boolean isControl(byte value) {
        return value == STX || value == ETX || value == DLE;
    }

    static byte checksum(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int at = from; at < to; at++) {
            sum ^= bytes[at];
        }
        return (byte) sum;
    }
}
