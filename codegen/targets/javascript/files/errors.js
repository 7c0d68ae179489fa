// The errors that the kit throws for bad input.
"use strict";

/** A payload cannot be decoded. In a dialect, `path` is the field at fault. */
class DecodeError extends Error {
  name = "DecodeError";

  constructor(reason, path) {
    super(path === undefined ? reason : `${path}: ${reason}`);
    this.path = path;
    this.reason = reason;
  }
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
