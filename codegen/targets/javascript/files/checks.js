// Checks the arguments of the decoding functions, which a caller may have built by hand.
"use strict";

const { isBytes } = require("./bytes");
const { DecodeError } = require("./errors");
const { isValidLength } = require("./format");

function checkPayload(payload) {
  if (!isBytes(payload)) throw new DecodeError(`a payload must be a Uint8Array, but its type is ${typeof payload}`);
}

function checkPacket(packetType, payload) {
  checkPayload(payload);
  if (!isValidLength(packetType, payload.length)) {
    throw new DecodeError(`a packet of type ${packetType} cannot have a payload of ${payload.length} bytes`);
  }
}

module.exports = { checkPacket, checkPayload };
