// The input and the output of the generated writers.
"use strict";

const { Cursor } = require("./cursor");
const { KEYS, NO_SUCH_KEY } = require("./encoders");
const { RecordError } = require("./errors");

function isGiven(value) {
  return value !== undefined && value !== null && value !== "";
}

/** Converts a value to a number. A value of the wrong type gives NaN, which the writer refuses. */
function numberOf({ kind, names }, value) {
  if (typeof value === "boolean") return kind === "flag" ? Number(value) : NaN;
  if (typeof value === "number") return kind === "number" || Number.isInteger(value) ? value : NaN;
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "string") return NaN;
  if (kind === "hex" && /^[0-9a-f]+$/i.test(value)) return parseInt(value, 16);
  const number = names.indexOf(value);
  return number < 0 ? NaN : number;
}

/** The payload that a generated writer fills. */
class PayloadBuffer extends Cursor {
  put(offset, width, raw) {
    for (let end = offset + width; end > offset; ) {
      const shift = -end & 7;
      const count = Math.min(8 - shift, end - offset);
      this.data[(end - 1) >> 3] |= (raw & ((1 << count) - 1)) << shift;
      // Division is used because a shift would drop the bits above the 32nd.
      raw = Math.floor(raw / (1 << count));
      end -= count;
    }
  }

  refuse(key, reason) {
    throw new RecordError(key, reason);
  }
}

/** The values that a generated writer reads. Its methods take a key's `index` in `KEYS`. */
class Values {
  #values = new Array(KEYS.size);
  /** The entries of `KEYS` that the record has, in the record's order. */
  #given = [];

  constructor(record) {
    for (const name in record) {
      // V8 removes this form of the check from a for-in loop, which makes it faster than Object.keys.
      if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
      const key = KEYS.get(name);
      if (key === undefined) throw new RecordError(name, NO_SUCH_KEY);
      const value = record[name];
      if (!isGiven(value)) continue;
      this.#values[key.index] = key.kind === "text" ? value : numberOf(key, value);
      this.#given.push(key);
    }
  }

  give(index, value) {
    this.#values[index] = value;
  }

  has(index) {
    return this.#values[index] !== undefined;
  }

  value(index) {
    return this.#values[index];
  }

  text(index) {
    return this.#values[index];
  }

  precedes(one, other) {
    return this.#given.find(({ index }) => index === one || index === other)?.index === one;
  }

  /** Throws for a given key that the payload `owner` does not have. */
  refusesOthers(owner, out) {
    for (const { name, owners } of this.#given) if (!(owners & owner)) out.refuse(name, NO_SUCH_KEY);
    return false;
  }
}

module.exports = { PayloadBuffer, RecordError, Values, isGiven };
