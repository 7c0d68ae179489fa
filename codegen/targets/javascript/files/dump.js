// Prints each packet of a file, or of standard input, as a JSON record.
"use strict";

const fs = require("node:fs");
const { pipeline } = require("node:stream/promises");
const { framesOf, readPacketsAsync, toRecord } = require(".");

async function* lines(chunks) {
  for await (const event of readPacketsAsync(chunks)) {
    if (event.type === "damage") console.error(`offset ${event.offset}: ${event.kind}`);
    else yield `${JSON.stringify(Object.assign(toRecord(event), { frames: framesOf(event) }))}\n`;
  }
}

const file = process.argv[2];
pipeline(file ? fs.createReadStream(file) : process.stdin, lines, process.stdout).catch((error) => {
  if (error.code === "EPIPE") return;
  console.error(error.message);
  process.exitCode = 1;
});
