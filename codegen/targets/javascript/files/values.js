const { Cursor, hexOf } = require("./cursor");
const { KEYS, NO_SUCH_KEY, readDialect } = require("./encoders");

/** Values that no packet can hold. `key` is the record key at fault. */
class RecordError extends Error {
  constructor(key, reason) {
    super(`${key}: ${reason}`);
    Object.assign(this, { name: "RecordError", key, reason });
  }
}

/** NaN for a value of the wrong kind, which the encoder then refuses. */
function numberOf({ kind, names }, value) {
  if (typeof value === "boolean") return kind === "flag" ? Number(value) : NaN;
  if (typeof value === "number") return kind === "number" || Number.isInteger(value) ? value : NaN;
  if (typeof value !== "string") return NaN;
  if (kind === "hex" && /^[0-9a-f]+$/i.test(value)) return parseInt(value, 16);
  return names.includes(value) ? names.indexOf(value) : NaN;
}

function shown({ kind, names, hexDigits }, number) {
  if (kind === "flag") return number !== 0;
  // Adding 0 turns -0 into 0.
  return kind === "hex" ? hexOf(number, hexDigits) : names[number] || number + 0;
}

/** What the generated encoders work on: the given values in their order, and the payload so far. */
class Values {
  #given = new Map();
  payload = [];

  constructor(record) {
    for (const [key, value] of Object.entries(record)) {
      if (!KEYS.has(key)) this.refuse(key, NO_SUCH_KEY);
      if (value === undefined || value === null || value === "") continue;
      this.give(key, KEYS.get(key).kind === "text" ? value : numberOf(KEYS.get(key), value));
    }
  }

  /** The record keys that a dialect gives the report. */
  static dialectFields(report) {
    const values = Object.assign(new Values({}), { packetType: report.packetType, payload: report.payload });
    readDialect(values);
    return Object.fromEntries(Array.from(values.#given, ([key, number]) => [key, shown(KEYS.get(key), number)]));
  }

  holds(packetType, length) {
    return this.packetType === packetType && this.payload.length >= length;
  }

  give(key, value) {
    this.#given.set(key, value);
  }

  has(key) {
    return this.#given.has(key);
  }

  value(key) {
    return this.#given.get(key);
  }

  precedes(one, other) {
    return [...this.#given.keys()].find((key) => key === one || key === other) === one;
  }

  length(key) {
    return typeof this.value(key) === "string" ? this.value(key).length : Infinity;
  }

  character(key, index, alphabet) {
    return alphabet.indexOf(this.value(key)[index] ?? " ");
  }

  put(offset, width, raw) {
    for (; width--; offset++) this.payload[offset >> 3] |= ((raw >> width) & 1) << (7 - (offset & 7));
  }

  bits(offset, width) {
    return new Cursor(this.payload).bitsAt(offset, width);
  }

  refusesOthers(owner) {
    for (const key of this.#given.keys()) if (!(KEYS.get(key).owners & owner)) this.refuse(key, NO_SUCH_KEY);
    return false;
  }

  refuse(key, reason) {
    throw new RecordError(key, reason);
  }
}

module.exports = { RecordError, Values };
