const { KEYS, NO_SUCH_KEY } = require("./encoders");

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
    let raw = 0;
    for (; width--; offset++) raw = raw * 2 + ((this.payload[offset >> 3] >> (7 - (offset & 7))) & 1);
    return raw;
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
