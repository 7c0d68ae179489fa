package uatformat;

import static uatformat.Format.*;

import java.io.ByteArrayOutputStream;

/** Puts payloads into packets. */
public final class Packets {
    private Packets() {}

    /** One packet as it goes on the wire. Throws a RecordException. */
    public static byte[] frame(int packetType, int toa, int tor, byte[] payload) {
        var content = new ByteArrayOutputStream();
        int[] head = {packetType, toa, tor};
        for (int index = 0; index < head.length; index++) {
            if (head[index] >> 8 * HEAD_SIZES[index] != 0) {
                String key = Encoders.INPUTS[Encoders.KEY_PACKET_TYPE + index].name();
                throw new RecordException(key, Encoders.OUT_OF_RANGE);
            }
            for (int left = HEAD_SIZES[index]; left-- > 0; ) content.write(head[index] >> 8 * left);
        }
        content.writeBytes(payload);
        int sum = 0;
        for (byte next : content.toByteArray()) sum ^= next;
        content.write(sum);
        if (!isValidLength(packetType, payload.length)) {
            throw new RecordException("payload", "its length does not go with the packet type");
        }
        var wire = new ByteArrayOutputStream();
        wire.write(STX);
        for (byte next : content.toByteArray()) {
            if (next == STX || next == ETX || next == DLE) wire.write(DLE);
            wire.write(next);
        }
        wire.write(ETX);
        return wire.toByteArray();
    }
}
