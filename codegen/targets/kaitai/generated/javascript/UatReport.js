// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './UatUplink', './UatAdsb', './UatUplinkHeader'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./UatUplink'), require('./UatAdsb'), require('./UatUplinkHeader'));
  } else {
    factory(root.UatReport || (root.UatReport = {}), root.KaitaiStream, root.UatUplink || (root.UatUplink = {}), root.UatAdsb || (root.UatAdsb = {}), root.UatUplinkHeader || (root.UatUplinkHeader = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (UatReport_, KaitaiStream, UatUplink_, UatAdsb_, UatUplinkHeader_) {
/**
 * One packet's bytes from its type to its checksum, with the stuffing undone. This entry point needs
 * no custom code, so it serves every Kaitai target and the Web IDE. Kaitai cannot work out an XOR
 * over a range of bytes: whoever finds the packet verifies its checksum.
 * @see RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Tables J-1 and J-2
 */

var UatReport = (function() {
  UatReport.PacketKind = Object.freeze({
    STATUS: 0,
    TRAFFIC: 1,
    OWNSHIP: 2,
    UPLINK: 3,
    UPLINK_HEADER: 4,

    0: "STATUS",
    1: "TRAFFIC",
    2: "OWNSHIP",
    3: "UPLINK",
    4: "UPLINK_HEADER",
  });

  function UatReport(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  UatReport.prototype._read = function() {
    this.packetType = this._io.readU1();
    var _ = this.packetType;
    if (!((this.isAdsb ?  ((this.lenPayload == 18) || (this.lenPayload == 34))  : (_ == UatReport.PacketKind.UPLINK ? this.lenPayload == 432 : (_ == UatReport.PacketKind.UPLINK_HEADER ? this.lenPayload == 8 :  ((this.lenPayload >= 0) && (this.lenPayload <= 1024)) ))))) {
      throw new KaitaiStream.ValidationExprError(this.packetType, this._io, "/seq/0");
    }
    this.toa = this._io.readU1();
    this.tor = this._io.readBitsIntBe(24);
    this._io.alignToByte();
    this.payload = this._io.readBytes(this.lenPayload);
    this.checksum = this._io.readU1();
  }

  /**
   * The payload as an ADS-B or TIS-B message.
   */
  Object.defineProperty(UatReport.prototype, 'adsb', {
    get: function() {
      if (this._m_adsb !== undefined)
        return this._m_adsb;
      if (this.isAdsb) {
        var _pos = this._io.pos;
        this._io.seek(this.ofsPayload);
        this._raw__m_adsb = this._io.readBytes(this.payload.length);
        var _io__raw__m_adsb = new KaitaiStream(this._raw__m_adsb);
        this._m_adsb = new UatAdsb_.UatAdsb(_io__raw__m_adsb, null, null);
        this._io.seek(_pos);
      }
      return this._m_adsb;
    }
  });

  /**
   * Whether the payload is an ADS-B or TIS-B message.
   */
  Object.defineProperty(UatReport.prototype, 'isAdsb', {
    get: function() {
      if (this._m_isAdsb !== undefined)
        return this._m_isAdsb;
      this._m_isAdsb =  ((this.packetType == UatReport.PacketKind.TRAFFIC) || (this.packetType == UatReport.PacketKind.OWNSHIP)) ;
      return this._m_isAdsb;
    }
  });

  /**
   * Whether the payload is a whole uplink.
   */
  Object.defineProperty(UatReport.prototype, 'isUplink', {
    get: function() {
      if (this._m_isUplink !== undefined)
        return this._m_isUplink;
      this._m_isUplink = this.packetType == UatReport.PacketKind.UPLINK;
      return this._m_isUplink;
    }
  });

  /**
   * Whether the payload is an uplink's header alone.
   */
  Object.defineProperty(UatReport.prototype, 'isUplinkHeader', {
    get: function() {
      if (this._m_isUplinkHeader !== undefined)
        return this._m_isUplinkHeader;
      this._m_isUplinkHeader = this.packetType == UatReport.PacketKind.UPLINK_HEADER;
      return this._m_isUplinkHeader;
    }
  });

  /**
   * The packet type by name.
   */
  Object.defineProperty(UatReport.prototype, 'kind', {
    get: function() {
      if (this._m_kind !== undefined)
        return this._m_kind;
      this._m_kind = this.packetType;
      return this._m_kind;
    }
  });

  /**
   * The payload's length in bytes.
   */
  Object.defineProperty(UatReport.prototype, 'lenPayload', {
    get: function() {
      if (this._m_lenPayload !== undefined)
        return this._m_lenPayload;
      this._m_lenPayload = this._io.size - (this.ofsPayload + 1);
      return this._m_lenPayload;
    }
  });

  /**
   * Where the payload starts.
   */
  Object.defineProperty(UatReport.prototype, 'ofsPayload', {
    get: function() {
      if (this._m_ofsPayload !== undefined)
        return this._m_ofsPayload;
      this._m_ofsPayload = (1 + 1) + 3;
      return this._m_ofsPayload;
    }
  });

  /**
   * The payload as an uplink.
   */
  Object.defineProperty(UatReport.prototype, 'uplink', {
    get: function() {
      if (this._m_uplink !== undefined)
        return this._m_uplink;
      if (this.isUplink) {
        var _pos = this._io.pos;
        this._io.seek(this.ofsPayload);
        this._raw__m_uplink = this._io.readBytes(this.payload.length);
        var _io__raw__m_uplink = new KaitaiStream(this._raw__m_uplink);
        this._m_uplink = new UatUplink_.UatUplink(_io__raw__m_uplink, null, null);
        this._io.seek(_pos);
      }
      return this._m_uplink;
    }
  });

  /**
   * The payload as an uplink's header.
   */
  Object.defineProperty(UatReport.prototype, 'uplinkHeader', {
    get: function() {
      if (this._m_uplinkHeader !== undefined)
        return this._m_uplinkHeader;
      if (this.isUplinkHeader) {
        var _pos = this._io.pos;
        this._io.seek(this.ofsPayload);
        this._raw__m_uplinkHeader = this._io.readBytes(this.payload.length);
        var _io__raw__m_uplinkHeader = new KaitaiStream(this._raw__m_uplinkHeader);
        this._m_uplinkHeader = new UatUplinkHeader_.UatUplinkHeader(_io__raw__m_uplinkHeader, null, null);
        this._io.seek(_pos);
      }
      return this._m_uplinkHeader;
    }
  });

  /**
   * What the payload is, by Table J-2.
   */

  /**
   * Tenths of a second since UTC midnight, modulo 25.6 s.
   */

  /**
   * Units of 100 ns after the UTC second.
   */

  /**
   * The message. Table J-2 gives its length.
   */

  /**
   * The XOR of the packet type, TOA, TOR and payload.
   */

  return UatReport;
})();
UatReport_.UatReport = UatReport;
});
