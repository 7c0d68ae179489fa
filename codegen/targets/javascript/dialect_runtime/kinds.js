// The kinds of value that a dialect's generated functions handle.
//
//   absent   undefined
//   flag     boolean
//   integer  bigint
//   real     number
//   text     string
//   bytes    Uint8Array
//   list     Array
//   map      Map with string keys
//   stream   `Stream`, from streams.js
"use strict";

const isFlag = (value) => typeof value === "boolean";
const isInteger = (value) => typeof value === "bigint";
const isReal = (value) => typeof value === "number";
const isNumber = (value) => isInteger(value) || isReal(value);
const isText = (value) => typeof value === "string";
const isBytes = (value) => value instanceof Uint8Array;
const isList = (value) => Array.isArray(value);
const isMap = (value) => value instanceof Map;
const isSequence = (value) => isList(value) || isBytes(value);

module.exports = { isBytes, isFlag, isInteger, isList, isMap, isNumber, isReal, isSequence, isText };
