// Reads one record per line, as `key=value;key=value;`, and prints its packet in hex or `error: KEY`.
"use strict";

const fs = require("node:fs");
const { KEYS } = require("./encoders");
const { RecordError, encode } = require(".");

function typed(key, text) {
  const kind = KEYS.get(key)?.kind;
  if (kind === "text" || kind === "hex") return text;
  if (text === "true" || text === "false") return text === "true";
  return /^[-+.\de]+$/i.test(text) ? Number(text) : text;
}

function packetOf(line) {
  const record = Object.create(null);
  for (const pair of line.split(";").filter(Boolean)) {
    const [key, ...rest] = pair.split("=");
    if (rest.length === 0) return `error: ${key}`;
    record[key] = typed(key, rest.join("="));
  }
  try {
    return Buffer.from(encode(record)).toString("hex");
  } catch (error) {
    if (error instanceof RecordError) return `error: ${error.key}`;
    throw error;
  }
}

fs.readFile(process.argv[2] || 0, "utf8", (error, text) => {
  if (error) {
    console.error(error.message);
    process.exitCode = 1;
    return;
  }
  for (const line of text.split(/\r?\n/)) if (line.trim()) console.log(packetOf(line));
});
