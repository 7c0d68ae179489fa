// Reads standard input through every kind of source and in several chunk sizes, checks that the
// results agree, and prints them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { Framer, PacketFramer, readPackets, readPacketsAsync } from "uatformat";

const wire = readFileSync(0);
const expected = [...readPackets(wire)];

/** Yields every chunk in the same buffer, as a program that reuses its read buffer does. */
function* reusedChunks(size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < wire.length; at += size) {
    yield buffer.subarray(0, wire.copy(buffer, 0, at));
    yield buffer.subarray(0, 0);
  }
}

for (const size of [1, 2, 7, 1031, 50000]) {
  const framer = new PacketFramer();
  const pushed = [];
  for (const chunk of reusedChunks(size)) pushed.push(...framer.feed(chunk));
  assert.deepEqual([...pushed, ...framer.close()], expected);
  assert.deepEqual([...readPackets(reusedChunks(size))], expected);
}

const chunks = Array.from(reusedChunks(999), (chunk) => chunk.slice());
for (const source of [wire, chunks, Readable.from(chunks), new Blob(chunks).stream()]) {
  const events = [];
  for await (const event of readPacketsAsync(source)) events.push(event);
  assert.deepEqual(events, expected);
}

const summary = ({ packetType, toa, tor, payload }) => [packetType, toa, tor, Buffer.from(payload).toString("hex")];
const summaries = expected.map((event) => (event.type === "damage" ? [event.kind, event.offset] : summary(event)));
const called = [];
const framer = new Framer(
  (report) => called.push(summary(report)),
  (kind, offset) => called.push([kind, offset]),
);
framer.feed([...wire]);
framer.close();
assert.deepEqual(called, summaries);

console.log(JSON.stringify(summaries));
