// The deprecated framer, which passes each packet to the Kaitai parser.
"use strict";

const { isBytes } = require("./bytes");
const { DamageKind, PacketFramer } = require("./packets");
const KaitaiStream = require("./parsers/KaitaiStream");
const { UatReport } = require("./parsers/UatReport");
const { contentOf } = require("./writer");

function reportOf({ packetType, toa, tor, payload }) {
  return new UatReport(new KaitaiStream(contentOf(packetType, toa, tor, payload)));
}

/** @deprecated Use `readPackets`, `readPacketsAsync` or `PacketFramer`. */
class Framer {
  #framer = new PacketFramer();

  constructor(onReport, onDamage = (_kind, _offset) => {}) {
    this.onReport = onReport;
    this.onDamage = onDamage;
  }

  feed(bytes) {
    this.#dispatch(this.#framer.feed(isBytes(bytes) ? bytes : Uint8Array.from(bytes)));
  }

  close() {
    this.#dispatch(this.#framer.close());
  }

  #dispatch(events) {
    for (const event of events) {
      if ("payload" in event) this.onReport(reportOf(event));
      else this.onDamage(event.kind, event.offset);
    }
  }
}

module.exports = { DamageKind, Framer };
