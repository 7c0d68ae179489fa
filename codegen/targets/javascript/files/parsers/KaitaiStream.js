// The part of Kaitai's runtime that the parsers in this folder call. They also accept a stream from
// the npm package `kaitai-struct`.
const { Cursor } = require("../cursor");

class KaitaiStream extends Cursor {
  /** `source` is an ArrayBuffer, or a view of one such as a Buffer. */
  constructor(source, offset = 0) {
    const { buffer, byteOffset, byteLength } = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
    super(new Uint8Array(buffer, byteOffset + offset, byteLength - offset));
    // For Kaitai, `size` is a property and not a method.
    Object.assign(this, { buffer, byteOffset: this.data.byteOffset, size: this.data.length });
  }

  get pos() { return this.position(); }
  isEof() { return this.isAtEnd(); }
  alignToByte() { this.seek(this.pos); }
  readU1() { return this.readBytes(1)[0]; }
  readBytesFull() { return this.rest(); }
  static mod(dividend, divisor) { return ((dividend % divisor) + divisor) % divisor; }

  readBitsIntBe(width) {
    if (!this.hasBits(width)) throw new KaitaiStream.EOFError(`${width} bits are needed at byte ${this.pos}`);
    return this.read(width);
  }

  readBytes(count) {
    if (this.pos + count > this.size) throw new KaitaiStream.EOFError(`${count} bytes are needed at byte ${this.pos}`);
    return this.take(count, "A field");
  }
}

KaitaiStream.EOFError = class extends Error {
  name = "EOFError";
};

KaitaiStream.ValidationExprError = class extends Error {
  constructor(actual, _stream, path) {
    super(`${path}: ${actual} is not valid`);
    Object.assign(this, { name: "ValidationExprError", actual });
  }
};

KaitaiStream.ValidationNotEqualError = class extends Error {
  constructor(expected, actual, _stream, path) {
    super(`${path}: expected ${expected}, but found ${actual}`);
    Object.assign(this, { name: "ValidationNotEqualError", expected, actual });
  }
};

module.exports = KaitaiStream;
