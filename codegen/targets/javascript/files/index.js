// The entry point for Node.js and bundlers: the current API and the deprecated `Framer`.
"use strict";

const { Framer } = require("./framer");

// Node.js finds the names for `import` by recognizing this form of export.
module.exports = { Framer, ...require("./core") };
