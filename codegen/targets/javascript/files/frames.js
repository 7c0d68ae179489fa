// Reads the FIS-B frames of an uplink.
"use strict";

const { checkPacket } = require("./checks");
const { readUplinkContent } = require("./fisb");
const { UPLINK_TYPE } = require("./format");

/** Returns an uplink's frames, or undefined for any other packet. */
function framesOf({ packetType, payload }) {
  if (packetType !== UPLINK_TYPE) return undefined;
  checkPacket(packetType, payload);
  const content = {};
  readUplinkContent(payload, content);
  return content.frames;
}

module.exports = { framesOf };
