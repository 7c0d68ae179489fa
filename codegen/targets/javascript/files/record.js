// Converts packets to flat records for JSON output.
"use strict";

const { hexOfBytes } = require("./bytes");
const { checkPayload } = require("./checks");
const { labelOf } = require("./cursor");
const { PACKET_KINDS, PAYLOADS, UNNAMED_KIND } = require("./format");

/** Returns a packet as one flat object, with the keys of uatformat's records. */
function toRecord({ packetType, toa, tor, payload }) {
  checkPayload(payload);
  const type = labelOf(packetType, PACKET_KINDS, UNNAMED_KIND);
  const record = { packet_type: packetType, toa, tor, payload: hexOfBytes(payload), type };
  for (const { holds, read } of PAYLOADS) if (holds(packetType, payload.length)) read(payload, record);
  return record;
}

module.exports = { toRecord };
