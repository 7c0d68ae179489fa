// This is the custom process of uat_stream.ksy. The schema has checked the escapes before it runs.
const { DLE } = require("../format");

class DleUnstuff {
  decode(stuffed) {
    const content = [];
    for (let at = 0; at < stuffed.length; at++) content.push(stuffed[stuffed[at] === DLE ? ++at : at]);
    return Uint8Array.from(content);
  }
}

module.exports = { DleUnstuff };
