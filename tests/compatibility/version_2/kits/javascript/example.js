const { Framer, encode, toRecord } = require(".");

const wire = encode({ address: "abcdef", pressure_altitude: 4510, toa: 74, tor: 7440000 });

const framer = new Framer(
  (report) => console.log(toRecord(report).pressure_altitude), // 4500
  (kind, offset) => console.error(`offset ${offset}: ${kind}`),
);
framer.feed(wire);
framer.close();
