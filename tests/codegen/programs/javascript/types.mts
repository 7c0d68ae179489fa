// This file is only type-checked. Each `@ts-expect-error` fails if a type is too loose.
import { type Damage, type Frame, type UatReport, decodePacket, decodePayload, encode, readPacketsAsync } from "uatformat";
import { type Packet, readPackets } from "uatformat/uatformat.mjs";

declare const stream: ReadableStream<Uint8Array>;
declare const report: UatReport;

for await (const event of readPacketsAsync(stream)) {
  // @ts-expect-error: damage has no payload.
  event.payload;
  if (event.type === "damage") event satisfies Damage;
  else decodePacket(event satisfies Packet);
}
readPackets([new Uint8Array()]);

const { type, message } = decodePayload(new Uint8Array(18));
if (type === "uplink") {
  message.frames satisfies Frame[];
} else {
  encode(message);
  // @ts-expect-error: the altitude may be missing.
  message.pressure_altitude satisfies number;
  // @ts-expect-error: the enum has no such name.
  message.emergency === "bored";
}

report.adsb.stateVector.pressureAltitude satisfies number;
// @ts-expect-error: the parser's objects are typed too.
report.adsb.modeStatus.callsign satisfies number;
