// Prints each packet of a file, or of standard input, as a JSON record.
"use strict";

const fs = require("node:fs");
const { pipeline } = require("node:stream/promises");
const { dialectOfPacket } = require("./lookup");
const { builtInRecord } = require("./record");
const { framesOf, readPacketsAsync, toJson } = require(".");

function jsonOf(packet, number) {
  const record = builtInRecord(packet);
  const dialect = dialectOfPacket(packet.packetType);
  // JSON.stringify is faster than toJson, and is exact for the built-in payloads.
  if (dialect === undefined) return JSON.stringify(Object.assign(record, { frames: framesOf(packet) }));
  const { fields, error } = dialect.decodeRecord(packet.payload);
  if (error) console.error(`packet ${number}: ${record.type} has no fields: ${error.path}: ${error.reason}`);
  return toJson(Object.assign(record, fields));
}

async function* lines(chunks) {
  let count = 0;
  for await (const event of readPacketsAsync(chunks)) {
    if (event.type === "damage") console.error(`offset ${event.offset}: ${event.kind}`);
    else yield `${jsonOf(event, ++count)}\n`;
  }
}

const file = process.argv[2];
pipeline(file ? fs.createReadStream(file) : process.stdin, lines, process.stdout).catch((error) => {
  if (error.code === "EPIPE") return;
  console.error(error.message);
  process.exitCode = 1;
});
