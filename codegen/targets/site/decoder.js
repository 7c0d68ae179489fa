// The page that decodes pasted hex. All that it shows goes in as text, never as markup.
const { Framer } = require("./framer");
const { toRecord } = require("./record");
const { STX, ETX, DLE, SMALLEST_SIZE, FIXED_TYPES } = require("./format");
const notes = require("./notes");

const CAUSES = {
  noise: "bytes outside a packet",
  truncated: "the packet breaks off before its ETX",
  escape: "a DLE stands before a byte that needs none",
  length: "the length is wrong for the packet type",
  checksum: "the checksum is wrong",
};
const MOST_SHOWN = 50;

function bytesOf(text) {
  const words = text
    .replace(/^(?:\d+,)?[+-]?([0-9a-f]+)(;.*)?$/is, "$1")
    .replace(/0x([0-9a-f])\b/gi, " 0$1")
    .split(/0x|\\x|[\s,:;{}[\]"'-]/i);
  if (!words.every((word) => /^([0-9a-f]{2})*$/i.test(word))) return null;
  return (words.join("").match(/../g) || []).map((pair) => parseInt(pair, 16));
}

function eventsIn(bytes) {
  const events = [];
  const framer = new Framer(
    (report) => events.push({ record: toRecord(report) }),
    (kind, offset) => events.push({ problem: `Damage from offset ${offset}: ${CAUSES[kind]}.` }),
  );
  framer.feed(bytes);
  framer.close();
  return events;
}

/** A bare payload is read in a packet of the first type that its length fits. */
function payloadEvents(payload) {
  for (const type of FIXED_TYPES) {
    const content = [type, ...Array(SMALLEST_SIZE - 2).fill(0), ...payload];
    content.push(content.reduce((sum, byte) => sum ^ byte));
    const stuffed = content.flatMap((byte) => ([STX, ETX, DLE].includes(byte) ? [DLE, byte] : byte));
    const [{ record }] = eventsIn([STX, ...stuffed, ETX]);
    if (record) {
      const { toa, tor, packet_type, ...fields } = record;
      return [{ record: fields }];
    }
  }
  return null;
}

function explain(text) {
  const bytes = bytesOf(text);
  if (!bytes) return [{ problem: "This is not pairs of hex digits." }];
  const events = eventsIn(bytes);
  const isPacket = events.some((event) => event.record) || (bytes[0] === STX && bytes.at(-1) === ETX);
  return ((/^[+-]/.test(text) || !isPacket) && payloadEvents(bytes)) || events;
}

function element(tag, className, ...content) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...content);
  return made;
}

function shown({ record, problem }) {
  if (problem) return element("p", "problem", problem);
  const row = (tag, cells) => element("tr", "", ...cells.map((cell) => element(tag, "", cell)));
  const rows = Object.entries(record).map(([key, value]) =>
    row("td", [key, String(value), notes[key].unit, notes[key].doc.replaceAll("`", "")]),
  );
  return element("table", "", row("th", ["Key", "Value", "Unit", "Meaning"]), ...rows);
}

const input = document.getElementById("hex");
if (input) {
  const update = () => {
    const events = explain(input.value.trim());
    const more = events.length > MOST_SHOWN ? [`${events.length - MOST_SHOWN} more are not shown.`] : [];
    document.getElementById("fields").replaceChildren(...events.slice(0, MOST_SHOWN).map(shown), ...more);
  };
  input.addEventListener("input", update);
  update();
}
