// Runs a dialect's generated functions. The files in this folder are private to the kit.
//
// The generated functions call a *context*, which holds the state of reading or writing one payload.
// Its class is built in layers, one file each: state, values, arithmetic, text, streams and inputs.
// No method throws. A method that fails stores the error and returns undefined, and the generated
// code carries on until it checks `ok`. Only the first error is kept.
"use strict";

const { RecordError } = require("../errors");
const { Inputs: Context } = require("./inputs");
const { exported, imported, missingPath, removeDerived } = require("./records");

/** The path of an error that belongs to no field. */
const WHOLE_PAYLOAD = "payload";

class Codec {
  #decoder;
  #encoder;
  #treeKey;
  #shape;

  /**
   * `members` has the shapes of a message's keys, as records.js describes. A dialect with a
   * `treeKey` has its whole message under that key of a record.
   */
  constructor({ type, packetType, treeKey = "", members, decoder, encoder }) {
    this.type = type;
    this.packetType = packetType;
    this.#decoder = decoder;
    this.#encoder = encoder;
    this.#treeKey = treeKey;
    this.#shape = { members: treeKey ? new Map([[treeKey, { members }]]) : members };
  }

  hasKey(key) {
    return this.#shape.members.has(key);
  }

  /** Returns `{ fields }`, which has the payload's record keys, or else `{ error }`. */
  decodeRecord(payload) {
    const { value, error } = this.#decode(payload);
    return error ? { error } : { fields: exported(value, this.#shape) };
  }

  /** Returns `{ message }`, which has every required key, or else `{ error }`. */
  decodeMessage(payload) {
    const { value, error } = this.#decode(payload);
    if (error) return { error };
    const path = missingPath(value, this.#shape);
    if (path) return { error: { path: path.join("."), reason: "it cannot be computed from this payload" } };
    const fields = exported(value, this.#shape);
    return { message: this.#treeKey ? fields[this.#treeKey] : fields };
  }

  /** Returns the payload for a record's keys. A computed key must agree with the others. */
  encodeRecord(fields) {
    return this.#encode(imported(fields));
  }

  /** Returns the payload for a message. Its computed keys are ignored. */
  encodeMessage(message) {
    const value = imported(this.#treeKey ? { [this.#treeKey]: message } : message);
    removeDerived(value, this.#shape);
    return this.#encode(value);
  }

  #decode(payload) {
    const context = new Context();
    const value = this.#decoder(context, new Uint8Array(payload), true);
    const { error } = context;
    return { value, error: error && { path: error.path || WHOLE_PAYLOAD, reason: error.reason } };
  }

  #encode(value) {
    const context = new Context();
    const payload = this.#encoder(context, value);
    if (context.error) throw new RecordError(context.error.path || WHOLE_PAYLOAD, context.error.reason);
    return payload;
  }
}

module.exports = { Codec };
