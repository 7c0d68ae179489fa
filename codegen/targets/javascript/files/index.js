const { DamageKind, Framer } = require("./framer");
const { framesOf } = require("./frames");
const { blockBounds } = require("./products");
const { toRecord } = require("./record");
const { RecordError, encode, frame } = require("./writer");

module.exports = { DamageKind, Framer, RecordError, blockBounds, encode, frame, framesOf, toRecord };
