const { Cursor, hexOf } = require("./cursor");
const { addUatReport } = require("./format");
const { Values } = require("./values");

/** A parsed report as one flat object, with the keys of uatformat's records. */
function toRecord(report) {
  const record = {};
  addUatReport(report, {
    putValue: (key, value) => value !== undefined && (record[key] = value === 0 ? 0 : value),
    putName: (key, number, names, unnamed) => (record[key] = names[number] || unnamed || number),
    putHex: (key, number, digits) => (record[key] = hexOf(number, digits)),
    putBytes: (key, bytes) => (record[key] = new Cursor(bytes).bytes()),
  });
  return Object.assign(record, Values.dialectFields(report));
}

module.exports = { toRecord };
