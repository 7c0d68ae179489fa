const { Cursor } = require("./cursor");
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

/** The payload that a generated writer fills. */
class PayloadBuffer extends Cursor {
  put(offset, width, raw) {
    for (; width--; offset++) this.data[offset >> 3] |= ((raw >> width) & 1) << (7 - (offset & 7));
  }

  refuse(key, reason) {
    throw new RecordError(key, reason);
  }
}

/** The values that a generated writer reads, in the order in which they were given. */
class Values {
  #given = new Map();

  constructor(record) {
    for (const [key, value] of Object.entries(record)) {
      if (!KEYS.has(key)) throw new RecordError(key, NO_SUCH_KEY);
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

  text(key) {
    return this.#given.get(key);
  }

  refusesOthers(owner, out) {
    for (const key of this.#given.keys()) if (!(KEYS.get(key).owners & owner)) out.refuse(key, NO_SUCH_KEY);
    return false;
  }
}

module.exports = { PayloadBuffer, RecordError, Values };
