// Decodes payloads of every length up to 440, and prints the lengths that each function accepts.
import { DecodeError, decodePacket, decodePayload, framesOf } from "uatformat";

function acceptedBy(decode) {
  const accepts = (length, byte) => {
    try {
      return decode(new Uint8Array(length).fill(byte)) !== undefined;
    } catch (error) {
      if (error instanceof DecodeError) return false;
      throw error;
    }
  };
  const lengths = Array.from({ length: 441 }, (_, length) => length);
  return lengths.filter((length) => [0x00, 0x2b, 0xff].filter((byte) => accepts(length, byte)).length > 0);
}

console.log(
  JSON.stringify({
    bare: acceptedBy(decodePayload),
    frames: acceptedBy((payload) => framesOf({ packetType: 3, payload })),
    packets: [0, 1, 2, 3, 4].map((packetType) => acceptedBy((payload) => decodePacket({ packetType, payload }))),
  }),
);
