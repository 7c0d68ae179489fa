const { OUT_OF_RANGE, writeRecord } = require("./encoders");
const { STX, ETX, DLE, HEAD_SIZES, SMALLEST_SIZE, isValidLength } = require("./format");
const { PayloadBuffer, RecordError, Values } = require("./values");

const HEAD_KEYS = ["packet_type", "toa", "tor"];

/** One packet as it goes on the wire. Throws a RecordError. */
function frame(packetType, toa, tor, payload) {
  const content = [];
  [packetType, toa, tor].forEach((value, index) => {
    const size = HEAD_SIZES[index];
    if (!(Number.isInteger(value) && value >= 0 && value < 256 ** size)) {
      throw new RecordError(HEAD_KEYS[index], OUT_OF_RANGE);
    }
    for (let left = size; left--; ) content.push((value >> (8 * left)) & 0xff);
  });
  for (const byte of Uint8Array.from(payload)) content.push(byte);
  content.push(content.reduce((sum, byte) => sum ^ byte));
  if (!isValidLength(packetType, content.length - SMALLEST_SIZE)) {
    throw new RecordError("payload", "its length does not go with the packet type");
  }
  const stuffed = content.flatMap((byte) => ([STX, ETX, DLE].includes(byte) ? [DLE, byte] : byte));
  return Uint8Array.from([STX, ...stuffed, ETX]);
}

/** The packet for a record's values, each rounded to its nearest code. Throws a RecordError. */
function encode(record) {
  const values = new Values(record);
  const out = new PayloadBuffer([]);
  const payload = Uint8Array.from({ length: writeRecord(values, out) }, (_, at) => out.data[at] ?? 0);
  return frame(...HEAD_KEYS.map((key) => values.value(key)), payload);
}

module.exports = { RecordError, encode, frame };
