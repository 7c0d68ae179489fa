// Converts between the runtime's values and the plain objects that callers see.
//
// A *shape* describes the value of one key. It has these optional properties:
//
//   members     For an object, a Map from its keys to their shapes.
//   items       For a list, the shape of its items.
//   isWide      An integer is a bigint, because a number may not hold it exactly.
//   isOptional  The key may be absent.
//   isComputed  The value follows from other keys.
//   isLength    The value is a count or a size that the writer can derive.
"use strict";

const { hexOfBytes, isBytes: isCallersBytes } = require("../bytes");
const { RecordError } = require("../errors");
const { fitsIntegerBits } = require("./arithmetic");
const { isBytes, isFlag, isInteger, isList, isMap, isReal, isText } = require("./kinds");
const { CHARACTERS_PER_STEP, MAX_DEPTH, MAX_STEPS } = require("./state");

/** Returns a decoded value as plain objects and arrays, with bytes as hex. */
function exported(value, shape) {
  if (isInteger(value)) return shape.isWide || !Number.isSafeInteger(Number(value)) ? value : Number(value);
  if (isBytes(value)) return hexOfBytes(value);
  if (isList(value)) return value.map((item) => exported(item, shape.items));
  if (!isMap(value)) return value;
  const object = {};
  // An absent key such as `constructor` must not give the property of Object.prototype.
  for (const key of shape.members.keys()) if (key in object && !value.has(key)) object[key] = undefined;
  for (const [key, member] of value) object[key] = exported(member, shape.members.get(key));
  return object;
}

/** Returns the path of the first required key that a decoded value lacks, or undefined. */
function missingPath(value, shape) {
  if (value === undefined) return shape.isOptional ? undefined : [];
  if (!isList(value) && !isMap(value)) return undefined;
  for (const key of isMap(value) ? shape.members.keys() : value.keys()) {
    const path = isMap(value) ? missingPath(value.get(key), shape.members.get(key)) : missingPath(value[key], shape.items);
    if (path !== undefined) return [key, ...path];
  }
  return undefined;
}

/** Removes the computed keys and the lengths of 0 from an imported value. */
function removeDerived(value, shape) {
  if (isList(value) && shape.items) for (const item of value) removeDerived(item, shape.items);
  if (!isMap(value)) return;
  for (const [key, member] of shape.members ?? []) {
    if (member.isComputed || (member.isLength && value.get(key) === 0n)) value.delete(key);
    else removeDerived(value.get(key), member);
  }
}

/** Returns a copy of a caller's record that has only the runtime's kinds of value. */
function imported(record) {
  let budget = MAX_STEPS;

  function convert(value, path) {
    const isTooLong = (isText(value) || isCallersBytes(value)) && value.length > MAX_STEPS * CHARACTERS_PER_STEP;
    if (--budget < 0 || path.length > MAX_DEPTH || isTooLong) {
      throw new RecordError(path[0], "it is too large or too deeply nested for a payload");
    }
    if (value === undefined || value === null) return undefined;
    if (isReal(value)) return Number.isSafeInteger(value) && !Object.is(value, -0) ? BigInt(value) : value;
    if (isInteger(value) && !fitsIntegerBits(value)) throw new RecordError(path.join("."), "the number is out of range");
    if (isInteger(value) || isText(value) || isFlag(value)) return value;
    if (isCallersBytes(value)) return new Uint8Array(value);
    if (isList(value)) return Array.from(value, (item, index) => convert(item, [...path, index]));
    const type = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (type !== "Object") throw new RecordError(path.join(".") || "record", `a value of type ${type} cannot be written`);
    const map = new Map();
    for (const [key, member] of Object.entries(value)) {
      const converted = convert(member, [...path, key]);
      if (converted !== undefined) map.set(key, converted);
    }
    return map;
  }

  return convert(record, []);
}

module.exports = { exported, imported, missingPath, removeDerived };
