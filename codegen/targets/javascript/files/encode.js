// Reads one record per line, as `key=value;key=value;`, and prints its packet in hex or `error: KEY`.
// In a dialect's record, a key may be a dotted path such as `towers.0.lat`.
"use strict";

const fs = require("node:fs");
const { KEYS } = require("./encoders");
const { dialectOfRecord, isEnvelopeKey } = require("./lookup");
const { RecordError, encode } = require(".");

/** No payload has room for this many list items. */
const INDEX_LIMIT = 65536;

function typed(key, text) {
  const kind = KEYS.get(key)?.kind;
  if (kind === "text" || kind === "hex") return text;
  if (text === "true" || text === "false") return text === "true";
  return /^[-+.\de]+$/i.test(text) ? Number(text) : text;
}

/** Stores a value at a dotted path, and creates the objects and arrays that lead to it. */
function store(record, path, value) {
  let [key, ...segments] = path.split(".");
  let owner = record;
  for (const segment of segments) {
    const isIndex = /^\d+$/.test(segment);
    if (isIndex && Number(segment) >= INDEX_LIMIT) throw new RecordError(path, "the index is too large");
    owner = owner[key] ??= isIndex ? [] : Object.create(null);
    if (typeof owner !== "object" || Array.isArray(owner) !== isIndex) {
      throw new RecordError(path, "it conflicts with an earlier path");
    }
    key = isIndex ? Number(segment) : segment;
  }
  if (typeof owner[key] === "object") throw new RecordError(path, "it conflicts with an earlier path");
  owner[key] = value;
}

function pairOf(text) {
  const at = text.indexOf("=");
  if (at < 0) throw new RecordError(text, "it has no value");
  return [text.slice(0, at), text.slice(at + 1)];
}

function recordOf(line) {
  const pairs = line.split(";").filter(Boolean).map(pairOf);
  const flat = Object.create(null);
  const outline = Object.create(null);
  for (const [path, text] of pairs) {
    const [key] = path.split(".", 1);
    flat[path] = typed(path, text);
    outline[key] = key === path ? flat[path] : {};
  }
  if (dialectOfRecord(outline) === undefined) return flat;
  // A dialect's encoder converts text itself, because only it knows the type at each path.
  const nested = Object.create(null);
  for (const [path, text] of pairs) store(nested, path, isEnvelopeKey(path) ? flat[path] : text);
  return nested;
}

function packetOf(line) {
  try {
    return Buffer.from(encode(recordOf(line))).toString("hex");
  } catch (error) {
    if (error instanceof RecordError) return `error: ${error.key}`;
    throw error;
  }
}

/** Invalid UTF-8 becomes a lone surrogate, which every writer refuses, rather than a valid U+FFFD. */
function textOf(bytes) {
  const text = bytes.toString("utf8");
  return bytes.equals(Buffer.from(text)) ? text : text.replaceAll("\ufffd", "\ud800");
}

function* linesOf(bytes) {
  for (let start = 0, end; start < bytes.length; start = end + 1) {
    end = bytes.indexOf("\n", start);
    if (end < 0) end = bytes.length;
    yield textOf(bytes.subarray(start, end)).replace(/\r$/, "");
  }
}

fs.readFile(process.argv[2] || 0, (error, bytes) => {
  if (error) {
    console.error(error.message);
    process.exitCode = 1;
    return;
  }
  for (const line of linesOf(bytes)) if (line.trim()) console.log(packetOf(line));
});
