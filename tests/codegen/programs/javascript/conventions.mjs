// Checks the kit's modules, streams and errors.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import * as kit from "uatformat";
import * as browserKit from "uatformat/uatformat.mjs";

const { DecodeError, RecordError, decodePacket, decodePayload, encode, encodePayload } = kit;
const { frame, framesOf, readPackets, readPacketsAsync, toRecord } = kit;
const require = createRequire(import.meta.url);

// `import` and `require` give the same objects, and the browser's module lacks only `Framer`.
const required = require("uatformat");
for (const [name, value] of Object.entries(required)) assert.equal(kit[name], value, name);
assert.deepEqual([...Object.keys(browserKit), "Framer"].sort(), Object.keys(required).sort());
assert.equal(require("uatformat/frames").framesOf, framesOf);

// A missing value is undefined, and is absent from JSON and from a record.
const wire = encode({ address: "abcdef" });
const [packet] = readPackets(wire);
const { message } = decodePacket(packet);
assert.equal(message.pressure_altitude, undefined);
assert.doesNotMatch(JSON.stringify(message), /pressure_altitude|null/);
assert.equal("pressure_altitude" in toRecord(packet), false);
assert.equal(decodePacket({ packetType: 99, payload: new Uint8Array(3) }), undefined);
assert.equal(decodePayload(runInNewContext("new Uint8Array(18)")).type, "adsb");

// Leaving the loop closes the source.
let isCancelled = false;
const webStream = new ReadableStream({ pull: (to) => to.enqueue(wire), cancel: () => void (isCancelled = true) });
const nodeStream = new Readable({ read: () => nodeStream.push(wire) });
for (const source of [webStream, nodeStream]) for await (const _ of readPacketsAsync(source)) break;
assert.deepEqual([isCancelled, webStream.locked, nodeStream.destroyed], [true, false, true]);

// A failing source costs no earlier packet, and its error is passed on.
const failure = new Error("unplugged");
function* failing() {
  yield wire;
  throw failure;
}
const chunks = failing();
const failingStream = new ReadableStream({ pull: (to) => to.enqueue(chunks.next().value) }, { highWaterMark: 0 });
for (const events of [readPackets(failing()), readPacketsAsync(failing()), readPacketsAsync(failingStream)]) {
  assert.deepEqual((await events.next()).value, packet);
  await assert.rejects(async () => events.next(), failure);
}

assert.throws(() => [...readPackets(["02"])], { name: "TypeError", message: /must be a Uint8Array/ });
for (const payload of [undefined, null, "00".repeat(9), Array(18).fill(0)]) {
  assert.throws(() => decodePayload(payload), DecodeError);
  for (const use of [decodePacket, framesOf, toRecord]) assert.throws(() => use({ packetType: 3, payload }), DecodeError);
}
assert.throws(() => encode(null), RecordError);
assert.throws(() => encodePayload({ nic: 16 }), { name: "RecordError", key: "nic" });
assert.throws(() => encodePayload({ callsign: 5 }), { name: "RecordError", key: "callsign" });
assert.throws(() => frame(0, 0, 0, undefined), { name: "RecordError", key: "payload" });

console.log("ok");
