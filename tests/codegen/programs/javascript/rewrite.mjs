// Decodes each packet of standard input into its message, and prints that message encoded again.
import { readFileSync } from "node:fs";
import { decodePacket, encodePayload, readPackets } from "uatformat";

for (const packet of readPackets(readFileSync(0))) {
  console.log(Buffer.from(encodePayload(decodePacket(packet).message)).toString("hex"));
}
