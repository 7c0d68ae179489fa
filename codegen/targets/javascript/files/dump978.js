// Prints the payload of each dump978 line (`-HEX;...` or `+HEX;...`) as a JSON object.
"use strict";

const fs = require("node:fs");
const readline = require("node:readline");
const { pipeline } = require("node:stream/promises");
const { DecodeError, decodePayload } = require(".");

function messageOf(line) {
  const hex = /^[-+]([0-9a-f]*);/i.exec(line)?.[1];
  if (hex === undefined || hex.length % 2 !== 0) throw new DecodeError("expected - or +, pairs of hex digits, and ;");
  return decodePayload(Buffer.from(hex, "hex")).message;
}

async function* objects(input) {
  let number = 0;
  for await (const line of readline.createInterface({ input, crlfDelay: Infinity })) {
    number++;
    if (line.trim() === "") continue;
    try {
      yield `${JSON.stringify(messageOf(line))}\n`;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      console.error(`line ${number}: ${error.message}`);
    }
  }
}

const file = process.argv[2];
pipeline(objects(file ? fs.createReadStream(file) : process.stdin), process.stdout).catch((error) => {
  if (error.code === "EPIPE") return;
  console.error(error.message);
  process.exitCode = 1;
});
