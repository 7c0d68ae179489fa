const { Framer } = require(".");

const framer = new Framer(
  (report) => console.log(report.adsb.stateVector.pressureAltitude), // 4500
  (kind, offset) => console.error(`offset ${offset}: ${kind}`),
);
framer.feed(Buffer.from("02014a71868000abcdef438e395222220dd8000000000000c603", "hex"));
framer.close();
