// Uses the JavaScript kit from TypeScript. It prints what test_kit_interfaces.py expects.
import { readFileSync } from "fs";
import { DamageKind, Framer, RecordError, type UatReport, blockBounds, encode, frame, framesOf, toRecord } from "uatformat";

function fault(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
}

function show(report: UatReport): void {
  const [first] = framesOf(report) ?? [];
  if (first === undefined) {
    const { payload: _, ...record } = toRecord(report);
    new Framer((again) => console.log("payload", toRecord(again).payload)).feed(encode(record));
    return;
  }
  const read = () => report.uplink.content.frames[0].body.apdu;
  if (fault(read)) console.log("errors", fault(read) !== undefined && first.error !== undefined);
  else console.log("start", first.records?.[0].start !== undefined);
}

new Framer(show, (kind) => console.log("noise", kind === DamageKind.NOISE)).feed(readFileSync(0));
const edges = Object.values(blockBounds(0x4a570)!).map((edge) => edge.toFixed(4));
console.log("bounds", ...edges, blockBounds(0x4a570, 3) !== undefined);
console.log("refused", (fault(() => encode({ nic: 16 })) as RecordError).key);
console.log("refused", (fault(() => frame(1, 0, 0, [])) as RecordError).key);
// @ts-expect-error: the declarations know each enum's names.
fault(() => encode({ emergency: "bored" }));
