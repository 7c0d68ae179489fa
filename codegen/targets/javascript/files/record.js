const { hexOfBytes, labelOf } = require("./cursor");
const { PACKET_KINDS, PAYLOADS, UNNAMED_KIND, UPLINK_TYPE } = require("./format");
const { readUplinkContent } = require("./frames");

/** Returns a report as one flat object, with the keys of uatformat's records. */
function toRecord({ packetType, toa, tor, payload }) {
  const type = labelOf(packetType, PACKET_KINDS, UNNAMED_KIND);
  const record = { packet_type: packetType, toa, tor, payload: hexOfBytes(payload), type };
  for (const [holds, read] of PAYLOADS) if (holds(packetType, payload.length)) read(payload, record);
  return record;
}

/** Returns an uplink's frames as records, or undefined for any other report. */
function framesOf({ packetType, payload }) {
  const content = {};
  if (packetType === UPLINK_TYPE) readUplinkContent(payload, content);
  return content.frames;
}

module.exports = { framesOf, toRecord };
