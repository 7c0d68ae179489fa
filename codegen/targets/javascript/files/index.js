const { DamageKind, Framer } = require("./framer");
const { blockBounds } = require("./products");
const { framesOf, toRecord } = require("./record");
const { RecordError, encode, frame } = require("./writer");

module.exports = { DamageKind, Framer, RecordError, blockBounds, encode, frame, framesOf, toRecord };
