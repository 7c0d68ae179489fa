// The current API, which index.d.ts documents. uatformat.mjs is generated from this module.
"use strict";

const { DecodeError, RecordError } = require("./errors");
const { framesOf } = require("./frames");
const { toJson } = require("./json");
const { decodeDialect, decodePacket, decodePayload } = require("./messages");
const { DamageKind, PacketFramer } = require("./packets");
const { blockBounds } = require("./products");
const { toRecord } = require("./record");
const { readPackets, readPacketsAsync } = require("./streams");
const { encode, encodeDialect, encodePayload, frame } = require("./writer");

module.exports = {
  DamageKind,
  DecodeError,
  PacketFramer,
  RecordError,
  blockBounds,
  decodeDialect,
  decodePacket,
  decodePayload,
  encode,
  encodeDialect,
  encodePayload,
  frame,
  framesOf,
  readPackets,
  readPacketsAsync,
  toJson,
  toRecord,
};
