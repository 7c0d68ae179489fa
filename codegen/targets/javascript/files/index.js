module.exports = { ...require("./framer"), ...require("./record"), ...require("./writer") };
