// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.UatUplinkHeader || (root.UatUplinkHeader = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (UatUplinkHeader_, KaitaiStream) {
/**
 * The start of every uplink, and the whole payload of packet type 4.
 * 
 * The layout belongs to RTCA DO-282, which was not at hand. It is taken from a draft ICAO manual, and was
 * checked against recordings.
 * @see ICAO UAT technical manual, draft 0.1, section 3.2.2.1; FAA SRT-047 revision 01, section 3.3.4.2.5
 */

var UatUplinkHeader = (function() {
  function UatUplinkHeader(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  UatUplinkHeader.prototype._read = function() {
    this.rawLatitude = this._io.readBitsIntBe(23);
    this.rawLongitude = this._io.readBitsIntBe(24);
    this.positionValid = this._io.readBitsIntBe(1) != 0;
    this.utcCoupled = this._io.readBitsIntBe(1) != 0;
    this.reservedFlag = this._io.readBitsIntBe(1) != 0;
    this.appDataValid = this._io.readBitsIntBe(1) != 0;
    this.slotId = this._io.readBitsIntBe(5);
    this.tisbSiteId = this._io.readBitsIntBe(4);
    this.reserved = this._io.readBitsIntBe(4);
  }

  /**
   * Latitude, north positive.
   */
  Object.defineProperty(UatUplinkHeader.prototype, 'latitude', {
    get: function() {
      if (this._m_latitude !== undefined)
        return this._m_latitude;
      this._m_latitude = ((this.rawLatitude - (this.rawLatitude > 4194304 ? 8388608 : 0)) * 360.0) / 16777216.0;
      return this._m_latitude;
    }
  });

  /**
   * Longitude, east positive.
   */
  Object.defineProperty(UatUplinkHeader.prototype, 'longitude', {
    get: function() {
      if (this._m_longitude !== undefined)
        return this._m_longitude;
      this._m_longitude = ((this.rawLongitude - (this.rawLongitude > 8388608 ? 16777216 : 0)) * 360.0) / 16777216.0;
      return this._m_longitude;
    }
  });

  /**
   * When the slot starts after the UTC second, in the unit of TOR.
   */
  Object.defineProperty(UatUplinkHeader.prototype, 'slotStart', {
    get: function() {
      if (this._m_slotStart !== undefined)
        return this._m_slotStart;
      this._m_slotStart = 60000 + 55000 * this.slotId;
      return this._m_slotStart;
    }
  });

  /**
   * The ground station's latitude.
   */

  /**
   * The ground station's longitude.
   */

  /**
   * Real stations send 0 with a right position, so the position is given regardless.
   */

  /**
   * Whether the sender's clock is coupled to UTC.
   */

  /**
   * Reserved.
   */

  /**
   * Whether the application data is to be read.
   */

  /**
   * The time slot, which starts 6 ms + 5.5 ms × `slot_id` after the UTC second.
   */

  /**
   * The TIS-B site ID of the ground station.
   */

  /**
   * Reserved.
   */

  return UatUplinkHeader;
})();
UatUplinkHeader_.UatUplinkHeader = UatUplinkHeader;
});
