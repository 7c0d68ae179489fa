// Reads pasted text. An event is a problem, or a record with its frames and its unstuffed bytes.
const { Framer } = require("./framer");
const { framesOf, toRecord } = require("./record");
const { STX, ETX, FIXED_TYPES } = require("./format");
const { RecordError, frame } = require("./writer");

const CAUSES = {
  noise: "bytes outside a packet",
  truncated: "the packet breaks off before its ETX",
  escape: "a DLE stands before a byte that needs none",
  length: "the length is wrong for the packet type",
  checksum: "the checksum is wrong",
};
const DUMP978_LINE = /(?:^|[\s,:])[+-]([0-9a-f]{16,})(?:;|$)/i;

function bytesOf(text) {
  const words = text.replace(/0x([0-9a-f])\b/gi, " 0$1").split(/0x|\\x|[\s,:;{}[\]"'-]/i);
  if (!words.every((word) => /^([0-9a-f]{2})*$/i.test(word))) return null;
  return (words.join("").match(/../g) || []).map((pair) => parseInt(pair, 16));
}

function eventsIn(bytes) {
  const events = [];
  const framer = new Framer(
    (report) => events.push({ record: toRecord(report), frames: framesOf(report), bytes: contentOf(report) }),
    (kind, offset) => events.push({ problem: `Damage from offset ${offset}: ${CAUSES[kind]}.` }),
  );
  framer.feed(bytes);
  framer.close();
  return events;
}

const contentOf = (report) => new Uint8Array(report._io.buffer, report._io.byteOffset, report._io.size);

/** A bare payload is read in a packet of the first type that its length fits. */
function payloadEvents(payload) {
  for (const type of FIXED_TYPES) {
    try {
      return [{ ...eventsIn(frame(type, 0, 0, payload))[0], isBare: true }];
    } catch (error) {
      if (!(error instanceof RecordError)) throw error;
    }
  }
  return null;
}

function eventsOf(text) {
  const line = text.match(DUMP978_LINE);
  const bytes = bytesOf(line ? line[1] : text);
  if (!bytes) return [{ problem: "This is not pairs of hex digits." }];
  if (line) return payloadEvents(bytes) || [{ problem: `No message has ${bytes.length} bytes.` }];
  const events = eventsIn(bytes);
  const isPacket = events.some((event) => event.record) || (bytes[0] === STX && bytes.at(-1) === ETX);
  return (!isPacket && payloadEvents(bytes)) || events;
}

const recordsIn = (events) => events.filter((event) => event.record).length;

/** Lines are one dump, unless each by itself gives more. */
function readPasted(text) {
  const lines = text.split("\n").map((line) => line.trim());
  const apart = lines.flatMap((line, index) => (line ? eventsOf(line).map((event) => ({ ...event, line: index + 1 })) : []));
  if (lines.filter(Boolean).length < 2 || lines.some((line) => DUMP978_LINE.test(line)) || !bytesOf(text)) return apart;
  const joined = eventsOf(text);
  return recordsIn(apart) > recordsIn(joined) ? apart : joined;
}

module.exports = { readPasted };
