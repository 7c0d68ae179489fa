const KaitaiStream = require("./parsers/KaitaiStream");
const { UatReport } = require("./parsers/UatReport");
const { STX, ETX, DLE, SMALLEST_SIZE, LARGEST_SIZE, FIXED_SIZES, FIXED_TYPES, isValidLength } = require("./format");

const DamageKind = Object.freeze({
  NOISE: "noise",
  TRUNCATED: "truncated",
  ESCAPE: "escape",
  LENGTH: "length",
  CHECKSUM: "checksum",
});

/** The report in a packet's unstuffed bytes, or the kind of its damage. */
function parse(content, isDoubtful) {
  if (!isValidLength(content[0], content.length - SMALLEST_SIZE)) return "length";
  if (isDoubtful && !FIXED_TYPES.includes(content[0])) return "noise";
  if (content.reduce((sum, byte) => sum ^ byte) !== 0) return "checksum";
  return new UatReport(new KaitaiStream(Uint8Array.from(content)));
}

/** Finds packets in chunks of wire bytes. `onDamage(kind, offset)` is called once a stretch. */
class Framer {
  #content = [];
  #offset = 0;
  #start = 0;
  #isInside = false;
  #isEscaped = false;
  #isDoubtful = false;
  #isOverlong = false;
  #isDamaged = false;
  #previous = 0;

  constructor(onReport, onDamage = () => {}) {
    Object.assign(this, { onReport, onDamage });
  }

  feed(bytes) {
    for (const byte of bytes) {
      this.#take(byte);
      this.#previous = byte;
      this.#offset++;
    }
  }

  close() {
    if (this.#isInside) this.#fail("truncated");
  }

  #take(byte) {
    if (this.#isEscaped) {
      this.#isEscaped = false;
      if (byte === STX || byte === ETX || byte === DLE) this.#append(byte);
      else this.#fail("escape");
    } else if (byte === STX) {
      this.#isDoubtful = this.#isInside ? !this.#isOverlong : this.#previous === DLE;
      this.close();
      this.#content = [];
      this.#start = this.#offset;
      this.#isInside = true;
      this.#isOverlong = false;
    } else if (!this.#isInside) {
      this.#start = this.#offset;
      this.#fail("noise");
    } else if (byte === DLE) this.#isEscaped = true;
    else if (byte === ETX) this.#end();
    else this.#append(byte);
  }

  #append(byte) {
    if (this.#content.length === LARGEST_SIZE) {
      this.#fail("length");
      this.#isInside = this.#isOverlong = true;
      this.#content = this.#content.slice(-FIXED_SIZES[0] - 1);
    }
    this.#content.push(byte);
  }

  #end() {
    const content = this.#content;
    let found = this.#isOverlong ? "length" : parse(content, this.#isDoubtful);
    // An ETX that turned into a DLE hides the next packet at the end of this one.
    for (const size of FIXED_SIZES) {
      if (typeof found !== "string") break;
      this.#fail(found);
      if (content.at(-size - 1) === STX) found = parse(content.slice(-size), true);
    }
    if (typeof found === "string") return;
    this.#isInside = this.#isDamaged = false;
    this.onReport(found);
  }

  #fail(kind) {
    if (!this.#isDamaged) this.onDamage(kind, this.#start);
    this.#isDamaged = true;
    this.#isInside = this.#isEscaped = false;
  }
}

module.exports = { DamageKind, Framer };
