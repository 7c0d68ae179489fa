// Encodes records, and frames payloads for the wire.
"use strict";

const { isBytes } = require("./bytes");
const { DIALECTS } = require("./dialects");
const { KEYS, KEY_PACKET_TYPE, KEY_TOA, KEY_TOR, LONGEST_LAYOUT, OUT_OF_RANGE, writeRecord } = require("./encoders");
const { RecordError } = require("./errors");
const { DLE, ETX, HEAD_SIZES, SMALLEST_SIZE, STX, isValidLength } = require("./format");
const { dialectNamed, dialectOfRecord, isDialectKey, isEnvelopeKey } = require("./lookup");
const { isControl } = require("./packets");
const { PayloadBuffer, Values, isGiven } = require("./values");

const HEAD_KEYS = ["packet_type", "toa", "tor"];

/** Returns a packet's bytes before stuffing, from its type to its checksum. */
function contentOf(packetType, toa, tor, payload) {
  const content = new Uint8Array(SMALLEST_SIZE + payload.length);
  let size = 0;
  const head = [packetType, toa, tor];
  for (let index = 0; index < head.length; index++) {
    const value = head[index];
    const width = 8 * HEAD_SIZES[index];
    if (!(Number.isInteger(value) && value >= 0 && value < 1 << width)) {
      throw new RecordError(HEAD_KEYS[index], OUT_OF_RANGE);
    }
    for (let shift = width - 8; shift >= 0; shift -= 8) content[size++] = value >> shift;
  }
  if (!isValidLength(packetType, payload.length)) {
    throw new RecordError("payload", "its length does not go with the packet type");
  }
  for (let at = 0; at < payload.length; at++) content[size++] = payload[at];
  let checksum = 0;
  for (let at = 0; at < size; at++) checksum ^= content[at];
  content[size] = checksum;
  return content;
}

/** Returns one packet as it is sent on the wire. */
function frame(packetType, toa, tor, payload) {
  if (typeof payload !== "object" || payload === null) throw new RecordError("payload", "it must be a sequence of bytes");
  const content = contentOf(packetType, toa, tor, isBytes(payload) ? payload : Uint8Array.from(payload));
  let escapes = 0;
  for (let at = 0; at < content.length; at++) if (isControl(content[at])) escapes++;
  const wire = new Uint8Array(content.length + escapes + 2);
  let size = 0;
  wire[size++] = STX;
  for (let at = 0; at < content.length; at++) {
    if (isControl(content[at])) wire[size++] = DLE;
    wire[size++] = content[at];
  }
  wire[size] = ETX;
  return wire;
}

/** Writes the payload, and adds the envelope's default values to `values`. */
function payloadOf(values) {
  const bytes = new Uint8Array(LONGEST_LAYOUT);
  const size = writeRecord(values, new PayloadBuffer(bytes));
  return size === bytes.length ? bytes : bytes.slice(0, size);
}

function checkRecord(record) {
  if (typeof record !== "object" || record === null) throw new RecordError("record", "it must be an object");
}

function filtered(record, keeps) {
  return Object.fromEntries(Object.entries(record).filter(([key, value]) => keeps(key, value)));
}

/** A row of a table has the keys of all payloads, so a dialect's key without a value is ignored. */
function withoutEmptyDialectKeys(record) {
  const isIgnored = (key, value) => !isGiven(value) && !KEYS.has(key) && isDialectKey(key);
  const hasAny = DIALECTS.length > 0 && Object.keys(record).some((key) => isIgnored(key, record[key]));
  return hasAny ? filtered(record, (key, value) => !isIgnored(key, value)) : record;
}

/** Returns a record's payload, and the values of its envelope with their defaults. */
function write(record) {
  checkRecord(record);
  const dialect = dialectOfRecord(record);
  if (dialect === undefined) {
    const values = new Values(withoutEmptyDialectKeys(record));
    return { values, payload: payloadOf(values) };
  }
  const values = new Values({ ...filtered(record, isEnvelopeKey), packet_type: dialect.packetType });
  // A dialect has no built-in layout, so this call only checks and completes the envelope.
  payloadOf(values);
  return { values, payload: dialect.encodeRecord(filtered(record, (key) => !isEnvelopeKey(key))) };
}

/** Returns the bare payload for a message's values. */
function encodePayload(message) {
  return write(message).payload;
}

/** Returns the payload for a dialect's message. */
function encodeDialect(type, message) {
  checkRecord(message);
  return dialectNamed(type).encodeMessage(message);
}

/** Returns the wire bytes of the packet for a record's values. */
function encode(record) {
  const { values, payload } = write(record);
  return frame(values.value(KEY_PACKET_TYPE), values.value(KEY_TOA), values.value(KEY_TOR), payload);
}

module.exports = { RecordError, contentOf, encode, encodeDialect, encodePayload, frame };
