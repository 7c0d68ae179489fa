// The page that decodes pasted hex. All that it shows goes in as text, never as markup.
const { Cursor, hexOf } = require("./cursor");
const { readPasted } = require("./pasted");
const names = require("./names");
const notes = require("./notes");
const places = require("./places");

const MOST_SHOWN = 200;
const HEAD_BITS = 8 * places.headSize;

function element(tag, className, ...content) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...content);
  return made;
}

/** The bits of a key, as offsets and widths. `start` is the first bit of its layout. */
function bitsOf(choices, bytes, start) {
  const cursor = new Cursor(bytes);
  const holds = ([offset, width, spans]) => {
    const raw = cursor.bitsAt(start + offset, width);
    return spans.some(([first, stop]) => first <= raw && raw < stop);
  };
  return choices.find(({ when }) => when.every(holds)).bits.map(([offset, width]) => [start + offset, width]);
}

function* frameBits(bytes) {
  const { start, lengthBits, headSize } = places.frames;
  for (let at = HEAD_BITS + 8 * start, width; ; at += width) {
    width = 8 * (headSize + new Cursor(bytes).bitsAt(at, lengthBits));
    yield [[at, Math.min(width, 8 * (bytes.length - 1) - at)]];
  }
}

/** The bytes in hex and in binary. Those of frames are too many for that, and only in hex. */
function strip({ bytes, frames, isBare }) {
  const bits = [];
  const cells = Array.from(bytes, (byte, at) => {
    const hex = element("b", "", hexOf(byte, 2));
    if (frames && at >= places.headSize + places.frames.start) {
      bits.push(...Array(8).fill(hex));
      return element("span", "", hex);
    }
    bits.push(...Array.from(byte.toString(2).padStart(8, "0"), (digit) => element("i", "", digit)));
    return element("span", "", hex, ...bits.slice(-8));
  });
  const shown = element("div", "bytes", ...(isBare ? cells.slice(places.headSize, -1) : cells));
  const mark = (spans) => {
    for (const bit of shown.querySelectorAll(".marked")) bit.classList.remove("marked");
    for (const [offset, width] of spans) bits.slice(offset, offset + width).forEach((bit) => bit.classList.add("marked"));
    const first = shown.querySelector(".marked");
    if (first && first.offsetTop + first.offsetHeight > shown.clientHeight) shown.scrollTop = first.offsetTop - 8;
    else if (first) shown.scrollTop = 0;
  };
  const pointable = (target, spans) => {
    target.tabIndex = 0;
    for (const name of ["pointerenter", "focus"]) target.addEventListener(name, () => mark(spans));
    for (const name of ["pointerleave", "blur"]) target.addEventListener(name, () => mark([]));
    return target;
  };
  return { shown, pointable };
}

function row(key, value, { unit, doc }) {
  const cells = [key, String(value), unit, doc.replaceAll("`", "")];
  return element("tr", "", ...cells.map((cell) => element("td", "", cell)));
}

function table(rows) {
  const heads = ["Key", "Value", "Unit", "Meaning"].map((head) => element("th", "", head));
  return element("table", "record", element("tr", "", ...heads), ...rows);
}

/** A key inside another has its path as its name. */
function* nestedRows(record, kind, path = "") {
  for (const [key, value] of Object.entries(record)) {
    const note = notes[kind][key];
    if (!(note.kind in notes)) yield row(path + key, Array.isArray(value) ? value.join(key === "reports" ? "\n" : " ") : value, note);
    else if (!Array.isArray(value)) yield* nestedRows(value, note.kind, `${path}${key}.`);
    else for (const [index, item] of value.entries()) yield* nestedRows(item, note.kind, `${path}${key}[${index}].`);
  }
}

function titleOf(frame) {
  if (frame.clients) return "Service status";
  if (frame.product_id === undefined) return `Frame type ${frame.frame_type}`;
  const name = names[frame.product_id] ?? `Product ${frame.product_id}`;
  if (frame.segment) return `${name}, segment ${frame.segment.number} of ${frame.segment.count}`;
  return frame.listed ? `${name}, list` : name;
}

function frameOf(frame, index) {
  const texts = [...(frame.reports ?? []), ...(frame.records ?? []).flatMap((record) => record.text || [])];
  const details = element("details", "", element("summary", "", "All its fields"));
  const fill = () => details.append(table([...nestedRows(frame, "Frame")]));
  details.addEventListener("toggle", fill, { once: true });
  return element(
    "div",
    "frame",
    element("strong", "", `Frame ${index + 1}: ${titleOf(frame)}`),
    ...(frame.error ? [element("p", "problem", `It is malformed: ${frame.error}.`)] : []),
    ...texts.map((text) => element("pre", "", text.trimEnd())),
    details,
  );
}

function shown(event) {
  const { record, frames = [], bytes, problem, isBare, line } = event;
  const place = line ? `Line ${line}: ` : "";
  if (problem) return element("p", "problem", place + problem);
  const { shown: header, pointable } = strip(event);
  const rows = Object.entries(record).flatMap(([key, value]) => {
    // The strip shows the payload, and a bare one has no envelope.
    if (key === "payload" || (isBare && key in places.envelope)) return [];
    if (key in places.envelope) return pointable(row(key, value, notes.common[key]), bitsOf(places.envelope[key], bytes, 0));
    const bits = bitsOf(places.payloads[record.packet_type][key], bytes, HEAD_BITS);
    return pointable(row(key, value, notes[record.packet_type][key]), bits);
  });
  const spans = frameBits(bytes);
  const weather = frames.map((frame, index) => pointable(frameOf(frame, index), spans.next().value));
  const title = `${place}${record.type.replaceAll("_", " ")} ${isBare ? "message" : "packet, unstuffed"}`;
  return element("section", "", element("h3", "", title), header, ...weather, table(rows));
}

const input = document.getElementById("hex");
if (input) {
  const update = () => {
    const events = readPasted(input.value);
    const more = events.length > MOST_SHOWN ? [`${events.length - MOST_SHOWN} more are not shown.`] : [];
    document.getElementById("fields").replaceChildren(...events.slice(0, MOST_SHOWN).map(shown), ...more);
  };
  input.addEventListener("input", update);
  update();
}
