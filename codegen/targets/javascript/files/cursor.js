// What the generated readers of frames call.

class MalformedError extends Error {}

/** Reads bits and bytes in order, and never past the end. */
class Cursor {
  bit = 0;

  constructor(data) {
    this.data = data;
  }

  size() {
    return this.data.length;
  }

  /** In bytes; one that has been started counts as read. */
  position() {
    return (this.bit + 7) >> 3;
  }

  seek(position) {
    this.bit = 8 * position;
  }

  hasBits(count) {
    return this.bit + count <= 8 * this.size();
  }

  isAtEnd() {
    return !this.hasBits(1);
  }

  need(count, what) {
    if (!this.hasBits(count)) throw new MalformedError(`${what}: cut short at byte ${this.size()}`);
  }

  bitsAt(offset, width) {
    let raw = 0;
    for (; width--; offset++) raw = raw * 2 + ((this.data[offset >> 3] >> (7 - (offset & 7))) & 1);
    return raw;
  }

  read(width) {
    this.bit += width;
    return this.bitsAt(this.bit - width, width);
  }

  flag() {
    return this.read(1) === 1;
  }

  take(count, what) {
    const start = this.position();
    const left = this.size() - start;
    if (count < 0) throw new MalformedError(`${what}: its length is ${-count} bytes too small for its fields`);
    if (count > left) throw new MalformedError(`${what}: ${count} bytes are needed, and ${left} left`);
    this.seek(start + count);
    return new Cursor(this.data.subarray(start, start + count));
  }

  rest() {
    return this.take(this.size() - this.position());
  }

  refuseNumber(what, number) {
    throw new MalformedError(`${what} ${number} cannot be read`);
  }

  /** As a record has them: in hex. */
  bytes() {
    return Array.from(this.data, (byte) => hexOf(byte, 2)).join("");
  }
}

const hexOf = (number, digits) => number.toString(16).padStart(digits, "0");

const labelOf = (number, labels) => labels[number] ?? number;

const flagsOf = (number, labels) => Object.entries(labels).flatMap(([bit, label]) => (number & bit ? label : []));

function putSome(record, key, value) {
  if (value !== undefined) record[key] = value;
}

/** An item without a key, such as the end of a list, is no record. */
function listOf(hasMore, readOne) {
  const items = [];
  while (hasMore(items.length)) items.push(readOne());
  return items.filter((item) => Object.keys(item).length);
}

function recovering(record, part, read) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof MalformedError)) throw error;
    Object.assign(record, { error: error.message, data: part.bytes() });
  }
}

module.exports = { Cursor, MalformedError, flagsOf, hexOf, labelOf, listOf, putSome, recovering };
