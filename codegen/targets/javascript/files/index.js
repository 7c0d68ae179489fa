module.exports = { ...require("./framer"), ...require("./record") };
