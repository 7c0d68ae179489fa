// The FIS-B algorithms that the schemas cannot express: text, runs, bitmaps and block positions.
"use strict";

const { BLOCKS_PER_RING, BLOCK_HEIGHT, BLOCK_WIDTH, FIRST_WIDE_BLOCK, SCALE_FACTORS, WIDE_FACTOR } = require("./constants");
const { Cursor, MalformedError } = require("./cursor");

const DLAC_BITS = 6;
const END = 0x00;
const TAB = 0x09;
const NOTHING = 0x1a;
const SEPARATOR = 0x1e;
const SPACE = 0x20;

/** Reads DLAC text up to a separator or the end. `hasMore` is true after a separator. */
function readText(cursor, alphabet) {
  const codes = [];
  let code = END;
  while (cursor.hasBits(DLAC_BITS)) {
    code = alphabet.charCodeAt(cursor.read(DLAC_BITS));
    if (code === END || code === SEPARATOR) break;
    if (code === TAB) {
      for (let count = cursor.hasBits(DLAC_BITS) ? cursor.read(DLAC_BITS) : 0; count > 0; count--) codes.push(SPACE);
    } else if (code !== NOTHING) {
      codes.push(code);
    }
  }
  return { text: String.fromCharCode(...codes), hasMore: code === SEPARATOR };
}

/** Returns the whole text, without its separators. */
function dlacText(bytes, alphabet) {
  const cursor = new Cursor(bytes);
  let whole = "";
  for (;;) {
    const { text, hasMore } = readText(cursor, alphabet);
    whole += text;
    if (!hasMore) return whole;
  }
}

/** Returns the text, or undefined if it is empty. */
function dlacWord(bytes, alphabet) {
  return dlacText(bytes, alphabet) || undefined;
}

/** Returns the texts between separators, without the empty ones. */
function dlacRecords(bytes, alphabet) {
  const cursor = new Cursor(bytes);
  const records = [];
  for (;;) {
    const { text, hasMore } = readText(cursor, alphabet);
    if (text) records.push(text);
    if (!hasMore) return records;
    // Zero bits up to the next byte boundary are padding.
    if (cursor.bitsAt(cursor.bit, -cursor.bit & 7) === 0) cursor.seek(cursor.position());
  }
}

function addressesOf(clients) {
  return clients.map((client) => client.address);
}

/** Expands run-length coded values into the bins of one block. */
function expandRuns(runs, across, down) {
  const total = runs.reduce((sum, run) => sum + run.num_bins, 0);
  if (total !== across * down) throw new MalformedError(`the runs give ${total} bins, not ${across * down}`);
  const bins = new Array(total);
  let at = 0;
  for (const run of runs) {
    for (const end = at + run.num_bins; at < end; at++) bins[at] = run.bin_value;
  }
  return bins;
}

/** Returns the numbers of the set bits, counting from 1 and from the low bit of each byte. */
function setBitNumbers(firstBits, moreBits, firstWidth) {
  const numbers = [];
  const collect = (bits, first) => {
    for (let number = first; bits !== 0; number++, bits >>= 1) if (bits & 1) numbers.push(number);
  };
  collect(firstBits, 1);
  for (let at = 0; at < moreBits.length; at++) collect(moreBits[at], 1 + firstWidth + 8 * at);
  return numbers;
}

/** Returns a block's edges in degrees, or undefined for a reserved scale or a block beyond a pole. */
function blockBounds(blockNumber, scale = 0, southern = false) {
  const ring = Math.floor(blockNumber / BLOCKS_PER_RING);
  const widening = blockNumber >= FIRST_WIDE_BLOCK ? WIDE_FACTOR : 1;
  const column = (blockNumber % BLOCKS_PER_RING) - ((blockNumber % BLOCKS_PER_RING) % widening);
  const west = ((column * BLOCK_WIDTH + 180 * 60) % (360 * 60)) - 180 * 60;
  const north = (southern ? 0 - ring : ring + 1) * BLOCK_HEIGHT;
  const south = north - BLOCK_HEIGHT * SCALE_FACTORS[scale];
  const east = west + BLOCK_WIDTH * SCALE_FACTORS[scale] * widening;
  if (!(blockNumber >= 0 && north <= 90 * 60 && south >= -90 * 60)) return undefined;
  return { west: west / 60, south: south / 60, east: east / 60, north: north / 60 };
}

module.exports = { addressesOf, blockBounds, dlacRecords, dlacText, dlacWord, expandRuns, setBitNumbers };
