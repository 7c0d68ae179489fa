// Converts packets to records for JSON output.
"use strict";

const { hexOfBytes } = require("./bytes");
const { checkPayload } = require("./checks");
const { labelOf } = require("./cursor");
const { PACKET_KINDS, PAYLOADS, UNNAMED_KIND } = require("./format");
const { dialectOfPacket } = require("./lookup");

/** Returns the keys of a packet's envelope, and of its payload if that has a built-in layout. */
function builtInRecord({ packetType, toa, tor, payload }) {
  checkPayload(payload);
  const type = labelOf(packetType, PACKET_KINDS, UNNAMED_KIND);
  const record = { packet_type: packetType, toa, tor, payload: hexOfBytes(payload), type };
  for (const { holds, read } of PAYLOADS) if (holds(packetType, payload.length)) read(payload, record);
  return record;
}

/** Returns a packet as one object, with the keys of uatformat's records. */
function toRecord(packet) {
  const record = builtInRecord(packet);
  const dialect = dialectOfPacket(packet.packetType);
  return dialect ? Object.assign(record, dialect.decodeRecord(packet.payload).fields) : record;
}

module.exports = { builtInRecord, toRecord };
