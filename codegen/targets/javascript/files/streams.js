// The iterators over packets.
"use strict";

const { isBytes } = require("./bytes");
const { PacketFramer } = require("./packets");

/** A large chunk is framed in pieces of this size, so that its packets are not all held at once. */
const PIECE_SIZE = 16384;

function* piecesOf(chunk) {
  // The framer rejects a chunk that is not bytes.
  if (!isBytes(chunk)) yield chunk;
  else for (let at = 0; at < chunk.length; at += PIECE_SIZE) yield chunk.subarray(at, at + PIECE_SIZE);
}

/** Iterates over a web ReadableStream, since not every browser makes those async iterable. */
async function* chunksOf(stream) {
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    // Cancelling stops the source if the loop was left early, and has no effect after the end.
    const cancelled = reader.cancel();
    reader.releaseLock();
    await cancelled;
  }
}

function* readPackets(source) {
  const framer = new PacketFramer();
  for (const chunk of isBytes(source) ? [source] : source) {
    for (const piece of piecesOf(chunk)) {
      for (const event of framer.feed(piece)) yield event;
    }
  }
  yield* framer.close();
}

async function* readPacketsAsync(source) {
  const framer = new PacketFramer();
  const chunks = typeof source.getReader === "function" ? chunksOf(source) : source;
  for await (const chunk of isBytes(source) ? [source] : chunks) {
    for (const piece of piecesOf(chunk)) {
      for (const event of framer.feed(piece)) yield event;
    }
  }
  yield* framer.close();
}

module.exports = { readPackets, readPacketsAsync };
