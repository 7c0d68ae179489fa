// The errors that the kit throws for bad input.
"use strict";

/** A payload cannot be decoded, usually because its length is wrong. */
class DecodeError extends Error {
  name = "DecodeError";
}

/** A record cannot be encoded. `key` is the record key at fault. */
class RecordError extends Error {
  name = "RecordError";

  constructor(key, reason) {
    super(`${key}: ${reason}`);
    this.key = key;
    this.reason = reason;
  }
}

module.exports = { DecodeError, RecordError };
