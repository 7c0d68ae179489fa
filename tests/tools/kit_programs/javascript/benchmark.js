// Prints the nanoseconds per uplink framed and decoded, and per ADS-B message encoded.
"use strict";

const fs = require("node:fs");
const path = require("node:path");

const [kit, adsbFile, uplinkFile] = process.argv.slice(2);
const { decodePacket, encode, readPackets } = require(path.resolve(kit));

const MAX_MESSAGES = 5000;
const WARM_UP_MS = 1200;
const MAX_UPLINK_BYTES = 1 << 20;

/** Returns the best of five rounds after warm-up. `round` returns its number of items. */
function nanosecondsPerItem(round) {
  // V8 takes most of a second to compile the ADS-B writer in the background.
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) round();
  let best = Infinity;
  for (let count = 0; count < 5; count++) {
    const start = performance.now();
    const items = round();
    best = Math.min(best, ((performance.now() - start) * 1e6) / items);
  }
  return Math.round(best);
}

const uplinks = fs.readFileSync(uplinkFile).subarray(0, MAX_UPLINK_BYTES);
const decoding = nanosecondsPerItem(() => {
  let count = 0;
  for (const event of readPackets(uplinks)) {
    if (event.type !== "uplink") continue;
    exports.result = decodePacket(event);
    count++;
  }
  return count;
});

const messages = [];
for (const event of readPackets(fs.readFileSync(adsbFile))) {
  if (event.type !== "traffic" && event.type !== "ownship") continue;
  if (messages.push(decodePacket(event).message) === MAX_MESSAGES) break;
}
const encoding = nanosecondsPerItem(() => {
  for (const message of messages) exports.result = encode(message);
  return messages.length;
});

console.log(decoding, encoding);
