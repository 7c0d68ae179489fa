// Prints the number of ADS-B messages in a file or in standard input, and the sums of their
// pressure altitudes, NACp values and callsign lengths. It is the kit's benchmark.
"use strict";

const fs = require("node:fs");
const { decodePacket, readPackets } = require(".");

function* chunksOf(descriptor) {
  const buffer = new Uint8Array(65536);
  for (let size; (size = fs.readSync(descriptor, buffer)) > 0; ) yield buffer.subarray(0, size);
}

function totalsOf(chunks) {
  let [messages, altitudes, accuracies, lengths] = [0, 0, 0, 0];
  for (const event of readPackets(chunks)) {
    if (event.type !== "traffic" && event.type !== "ownship") continue;
    const { message } = decodePacket(event);
    // Exporting the message stops the optimizer from skipping the fields that are not summed.
    exports.lastMessage = message;
    messages++;
    altitudes += message.pressure_altitude ?? 0;
    accuracies += message.nac_p ?? 0;
    lengths += message.callsign?.length ?? 0;
  }
  return [messages, altitudes, accuracies, lengths];
}

try {
  const file = process.argv[2];
  console.log(totalsOf(chunksOf(file ? fs.openSync(file, "r") : 0)).join(" "));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
