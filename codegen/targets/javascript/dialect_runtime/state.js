// Errors, limits and the path of the current field.
"use strict";

const { hexOfBytes } = require("../bytes");
const { unicodeEscape } = require("../json");
const { isBytes, isList, isMap, isText } = require("./kinds");

/** A step is one field, list item or function call, or 16 characters or bytes that are stored. */
const MAX_STEPS = 1 << 17;
const CHARACTERS_PER_STEP = 16;
const MAX_DEPTH = 64;
const MAX_EMPTY_ITEMS = 1024;
const MAX_QUOTED_LENGTH = 40;

const MISSING = "it needs a value that is absent";

/** Formats a value for an error message, in printable ASCII. */
function quoted(value) {
  if (isList(value)) return "a list";
  if (isMap(value)) return "an object";
  let text;
  if (isBytes(value)) text = hexOfBytes(value.subarray(0, MAX_QUOTED_LENGTH)) || "no bytes";
  else if (isText(value)) text = JSON.stringify(value.slice(0, MAX_QUOTED_LENGTH)).replace(/[^ -~]/g, unicodeEscape);
  else text = String(value);
  return text.length <= MAX_QUOTED_LENGTH ? text : `${text.slice(0, MAX_QUOTED_LENGTH)}...`;
}

class State {
  /** @type {{ path: string, reason: string } | undefined} The first error. */
  error;
  #isFatal = false;
  #steps = 0;
  #emptyItems = 0;
  /** @type {Array<{ name: string, index?: bigint }>} */
  #path = [{ name: "" }];

  ok() {
    return this.error === undefined;
  }

  /** Stores an error at the current path, and returns no value. `value` replaces `{}` in the reason. */
  fail(reason, value) {
    if (this.ok()) {
      const parts = this.#path.flatMap(({ name, index }) => [name, index ?? ""]);
      const path = parts.filter((part) => part !== "").join(".");
      this.error = { path, reason: reason.replaceAll("{}", () => quoted(value)) };
    }
    return undefined;
  }

  /** Returns whether there was an error, and clears it unless it is an exceeded limit. */
  recover() {
    const hasFailed = !this.ok();
    if (!this.#isFatal) this.error = undefined;
    return hasFailed;
  }

  /** Like `recover`, for an instance that is left out of the record. */
  skip() {
    return this.recover();
  }

  /** Adds a level to the path. After an error, adds nothing and returns false. */
  enter() {
    this.spend(1);
    if (this.#path.length > MAX_DEPTH) this.#exceed(`its types and instances are nested more than ${MAX_DEPTH} deep`);
    if (this.ok()) this.#path.push({ name: "" });
    return this.ok();
  }

  leave() {
    this.#path.pop();
  }

  /** Names the current level of the path. An empty name is not shown. */
  at(name) {
    this.spend(1);
    this.#path[this.#path.length - 1] = { name };
  }

  /** Puts a list index after the current name. An absent index removes it. */
  atItem(index) {
    this.spend(1);
    this.#path[this.#path.length - 1].index = index;
  }

  countEmptyItem() {
    if (++this.#emptyItems > MAX_EMPTY_ITEMS) this.#exceed(`more than ${MAX_EMPTY_ITEMS} list items take no bytes`);
  }

  spend(steps) {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) this.#exceed(`the payload needs more than ${MAX_STEPS} steps`);
  }

  /** Returns whether all values have a kind, and fails otherwise. */
  are(isKind, ...values) {
    for (const value of values) {
      if (isKind(value)) continue;
      this.fail(value === undefined ? MISSING : "it has a value of the wrong type");
      return false;
    }
    return true;
  }

  #exceed(reason) {
    if (this.#isFatal) return;
    this.error = undefined;
    this.fail(reason);
    this.#isFatal = true;
  }
}

module.exports = { CHARACTERS_PER_STEP, MAX_DEPTH, MAX_STEPS, MISSING, State };
