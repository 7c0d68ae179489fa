// The runtime of the generated readers.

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
    return this.bit + count <= 8 * this.data.length;
  }

  isAtEnd() {
    return !this.hasBits(1);
  }

  /** Passes over `width` bits, and returns the bit at which they start. */
  advance(width, subject) {
    if (!this.hasBits(width)) throw new MalformedError(`${subject}: cut short at byte ${this.data.length}`);
    this.bit += width;
    return this.bit - width;
  }

  bitsAt(offset, width) {
    let raw = 0;
    for (; width--; offset++) raw = raw * 2 + ((this.data[offset >> 3] >> (7 - (offset & 7))) & 1);
    return raw;
  }

  read(width) {
    return this.bitsAt(this.advance(width), width);
  }

  take(count, subject) {
    const start = this.position();
    const left = this.data.length - start;
    if (count < 0) throw new MalformedError(`${subject}: its length is ${-count} bytes too small for its fields`);
    if (count > left) throw new MalformedError(`${subject}: ${count} bytes are needed, and ${left} left`);
    this.seek(start + count);
    return this.data.subarray(start, start + count);
  }

  rest() {
    return this.take(this.data.length - this.position());
  }

  failNumber(subject, number) {
    throw new MalformedError(`${subject} ${number} cannot be read`);
  }
}

const openCursor = (bytes) => new Cursor(bytes);

const hexOf = (number, digits) => number.toString(16).padStart(digits, "0");

const hexOfBytes = (bytes) => Array.from(bytes, (byte) => hexOf(byte, 2)).join("");

const textOf = (alphabet, length, ...codes) => codes.slice(0, length).map((code) => alphabet[code]).join("");

const labelOf = (number, labels, fallback = number + 0) => labels[number] ?? fallback;

const flagsOf = (number, labels) => Object.entries(labels).flatMap(([bit, label]) => (number & bit ? label : []));

function putDefined(record, key, value) {
  if (value !== undefined) record[key] = value;
}

/** Returns the message of an error in the input. Any other error is a bug, and is thrown again. */
function messageOf(error) {
  if (error instanceof MalformedError) return error.message;
  throw error;
}

module.exports = { Cursor, MalformedError, flagsOf, hexOf, hexOfBytes, labelOf, messageOf, openCursor, putDefined, textOf };
