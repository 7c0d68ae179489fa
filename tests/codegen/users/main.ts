// Uses the JavaScript kit from TypeScript. It prints what test_kit_interfaces.py expects.
import { readFileSync } from "fs";
import { DamageKind, RecordError, blockBounds, decodePacket, encode, encodePayload, frame, readPackets } from "uatformat";

function fault(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
}

for (const event of readPackets(readFileSync(0))) {
  if (event.type === "damage") {
    console.log("noise", event.kind === DamageKind.NOISE);
    continue;
  }
  const decoded = decodePacket(event);
  if (decoded?.type === "adsb") {
    console.log("payload", Buffer.from(encodePayload(decoded.message)).toString("hex"));
  } else if (decoded?.type === "uplink") {
    const [{ error, records }] = decoded.message.frames;
    if (error !== undefined) console.log("errors", error.length > 0);
    else console.log("start", records?.[0].start !== undefined);
  }
}

const edges = Object.values(blockBounds(0x4a570)!).map((edge) => edge.toFixed(4));
console.log("bounds", ...edges, blockBounds(0x4a570, 3) !== undefined);
console.log("refused", (fault(() => encode({ nic: 16 })) as RecordError).key);
console.log("refused", (fault(() => frame(1, 0, 0, [])) as RecordError).key);
// @ts-expect-error: the declarations know each enum's names.
fault(() => encode({ emergency: "bored" }));
