// What the schemas of frames leave to hand-written code: text, runs, bitmaps and a block's place.
const constants = require("./constants");
const { Cursor, MalformedError } = require("./cursor");

const BITS = 6;
const [END, NOTHING, TAB, SEPARATOR] = "\0\x1a\t\x1e";

/** The text up to the next separator or the end, and whether it was a separator. */
function readText(cursor, alphabet) {
  let text = "";
  while (cursor.hasBits(BITS)) {
    const character = alphabet[cursor.read(BITS)];
    if (character === END || character === SEPARATOR) return [text, character === SEPARATOR];
    if (character === TAB) text += " ".repeat(cursor.hasBits(BITS) ? cursor.read(BITS) : 0);
    else if (character !== NOTHING) text += character;
  }
  return [text, false];
}

function readWholeText(cursor, alphabet) {
  const [text, hasMore] = readText(cursor, alphabet);
  return hasMore ? text + readWholeText(cursor, alphabet) : text;
}

exports.dlacText = (bytes, alphabet) => readWholeText(new Cursor(bytes), alphabet);

exports.dlacWord = (bytes, alphabet) => exports.dlacText(bytes, alphabet) || undefined;

/** A record starts on a whole byte if zero bits lead up to one, else right after the last. */
exports.dlacRecords = (bytes, alphabet) => {
  const cursor = new Cursor(bytes);
  const records = [];
  for (;;) {
    const [text, hasMore] = readText(cursor, alphabet);
    if (text) records.push(text);
    if (!hasMore) return records;
    if (cursor.bitsAt(cursor.bit, -cursor.bit & 7) === 0) cursor.seek(cursor.position());
  }
};

exports.addressesOf = (clients) => clients.map((client) => client.address);

exports.expandRuns = (runs, across, down) => {
  const bins = runs.flatMap((run) => Array(run.num_bins).fill(run.bin_value));
  if (bins.length !== across * down) throw new MalformedError(`the runs give ${bins.length} bins, not ${across * down}`);
  return bins;
};

exports.setBitNumbers = (firstBits, moreBits, firstWidth) => {
  const lowFirst = (number, width) => Array.from({ length: width }, (_, bit) => (number >> bit) & 1);
  const bits = [lowFirst(firstBits, firstWidth), ...Array.from(moreBits, (byte) => lowFirst(byte, 8))];
  return bits.flat().flatMap((bit, index) => (bit ? index + 1 : []));
};

/** A gridded block's edges in degrees. Undefined for a reserved scale, or a block beyond a pole. */
exports.blockBounds = (blockNumber, scale = 0, southern = false) => {
  const { BLOCKS_PER_RING, BLOCK_WIDTH, BLOCK_HEIGHT, SCALE_FACTORS, FIRST_WIDE_BLOCK, WIDE_FACTOR } = constants;
  const ring = Math.floor(blockNumber / BLOCKS_PER_RING);
  const widening = blockNumber >= FIRST_WIDE_BLOCK ? WIDE_FACTOR : 1;
  const column = (blockNumber % BLOCKS_PER_RING) - ((blockNumber % BLOCKS_PER_RING) % widening);
  const west = ((column * BLOCK_WIDTH + 180 * 60) % (360 * 60)) - 180 * 60;
  const north = (southern ? 0 - ring : ring + 1) * BLOCK_HEIGHT;
  const south = north - BLOCK_HEIGHT * SCALE_FACTORS[scale];
  const east = west + BLOCK_WIDTH * SCALE_FACTORS[scale] * widening;
  if (!(blockNumber >= 0 && north <= 90 * 60 && south >= -90 * 60)) return undefined;
  return { west: west / 60, south: south / 60, east: east / 60, north: north / 60 };
};
