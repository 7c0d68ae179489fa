const { decodePacket, encode, readPackets } = require(".");

const wire = encode({ address: "abcdef", pressure_altitude: 4510, toa: 74, tor: 7440000 });

for (const event of readPackets(wire)) {
  if (event.type === "damage") {
    console.error(`offset ${event.offset}: ${event.kind}`);
    continue;
  }
  const decoded = decodePacket(event);
  if (decoded?.type === "adsb") console.log(decoded.message.pressure_altitude); // 4500
}
