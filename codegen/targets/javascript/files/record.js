const { addUatReport } = require("./format");

const hex = (number, digits) => number.toString(16).padStart(digits, "0");

/** A parsed report as one flat object, with the keys of uatformat's records. */
function toRecord(report) {
  const record = {};
  addUatReport(report, {
    putValue: (key, value) => value !== undefined && (record[key] = value === 0 ? 0 : value),
    putName: (key, number, names, unnamed) => (record[key] = names[number] || unnamed || number),
    putHex: (key, number, digits) => (record[key] = hex(number, digits)),
    putBytes: (key, bytes) => (record[key] = Array.from(bytes, (byte) => hex(byte, 2)).join("")),
  });
  return record;
}

module.exports = { toRecord };
