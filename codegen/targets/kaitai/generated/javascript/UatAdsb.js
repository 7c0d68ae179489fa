// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.UatAdsb || (root.UatAdsb = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (UatAdsb_, KaitaiStream) {
/**
 * The payload of packet types 1 and 2. Its payload type says which elements it holds; an element that
 * a short payload has no room for is absent.
 * 
 * The layouts belong to RTCA DO-282, which was not at hand. A draft ICAO manual gives those of its first
 * edition. What version 2 changed was gathered from public decoders, and checked against recordings.
 * @see ICAO UAT technical manual, draft 0.1, section 3.2.1
 */

var UatAdsb = (function() {
  UatAdsb.AddressQualifier = Object.freeze({
    ADSB_ICAO: 0,
    ADSB_OTHER: 1,
    TISB_ICAO: 2,
    TISB_TRACKFILE: 3,
    VEHICLE: 4,
    FIXED_BEACON: 5,
    ADSR_OTHER: 6,
    RESERVED: 7,

    0: "ADSB_ICAO",
    1: "ADSB_OTHER",
    2: "TISB_ICAO",
    3: "TISB_TRACKFILE",
    4: "VEHICLE",
    5: "FIXED_BEACON",
    6: "ADSR_OTHER",
    7: "RESERVED",
  });

  UatAdsb.AirgroundState = Object.freeze({
    AIRBORNE: 0,
    SUPERSONIC: 1,
    GROUND: 2,
    RESERVED: 3,

    0: "AIRBORNE",
    1: "SUPERSONIC",
    2: "GROUND",
    3: "RESERVED",
  });

  UatAdsb.AltitudeCapability = Object.freeze({
    NOT_KNOWN: 0,
    HOLD_OR_PANEL: 1,
    HOLD_PANEL_OR_FMS: 2,
    HOLD_ONLY: 3,

    0: "NOT_KNOWN",
    1: "HOLD_OR_PANEL",
    2: "HOLD_PANEL_OR_FMS",
    3: "HOLD_ONLY",
  });

  UatAdsb.AltitudeType = Object.freeze({
    FLIGHT_LEVEL: 0,
    BARO_CORRECTED: 1,

    0: "FLIGHT_LEVEL",
    1: "BARO_CORRECTED",
  });

  UatAdsb.AngleKind = Object.freeze({
    NO_ANGLE: 0,
    TRUE_TRACK: 1,
    MAGNETIC_HEADING: 2,
    TRUE_HEADING: 3,

    0: "NO_ANGLE",
    1: "TRUE_TRACK",
    2: "MAGNETIC_HEADING",
    3: "TRUE_HEADING",
  });

  UatAdsb.Emergency = Object.freeze({
    NONE: 0,
    GENERAL: 1,
    MEDICAL: 2,
    MINFUEL: 3,
    NORDO: 4,
    UNLAWFUL: 5,
    DOWNED: 6,
    RESERVED: 7,

    0: "NONE",
    1: "GENERAL",
    2: "MEDICAL",
    3: "MINFUEL",
    4: "NORDO",
    5: "UNLAWFUL",
    6: "DOWNED",
    7: "RESERVED",
  });

  UatAdsb.EmitterCategory = Object.freeze({
    NO_INFORMATION: 0,
    LIGHT: 1,
    SMALL: 2,
    LARGE: 3,
    HIGH_VORTEX_LARGE: 4,
    HEAVY: 5,
    HIGHLY_MANEUVERABLE: 6,
    ROTORCRAFT: 7,
    GLIDER: 9,
    LIGHTER_THAN_AIR: 10,
    PARACHUTIST: 11,
    ULTRALIGHT: 12,
    UAV: 14,
    SPACE_VEHICLE: 15,
    EMERGENCY_VEHICLE: 17,
    SERVICE_VEHICLE: 18,
    POINT_OBSTACLE: 19,
    CLUSTER_OBSTACLE: 20,
    LINE_OBSTACLE: 21,

    0: "NO_INFORMATION",
    1: "LIGHT",
    2: "SMALL",
    3: "LARGE",
    4: "HIGH_VORTEX_LARGE",
    5: "HEAVY",
    6: "HIGHLY_MANEUVERABLE",
    7: "ROTORCRAFT",
    9: "GLIDER",
    10: "LIGHTER_THAN_AIR",
    11: "PARACHUTIST",
    12: "ULTRALIGHT",
    14: "UAV",
    15: "SPACE_VEHICLE",
    17: "EMERGENCY_VEHICLE",
    18: "SERVICE_VEHICLE",
    19: "POINT_OBSTACLE",
    20: "CLUSTER_OBSTACLE",
    21: "LINE_OBSTACLE",
  });

  UatAdsb.SilBasis = Object.freeze({
    PER_HOUR: 0,
    PER_SAMPLE: 1,

    0: "PER_HOUR",
    1: "PER_SAMPLE",
  });

  UatAdsb.TargetMode = Object.freeze({
    NOT_KNOWN: 0,
    ACQUIRING: 1,
    HOLDING: 2,
    RESERVED: 3,

    0: "NOT_KNOWN",
    1: "ACQUIRING",
    2: "HOLDING",
    3: "RESERVED",
  });

  UatAdsb.TargetSource = Object.freeze({
    NO_TARGET: 0,
    CONTROL_PANEL: 1,
    HOLDING: 2,
    FMS: 3,

    0: "NO_TARGET",
    1: "CONTROL_PANEL",
    2: "HOLDING",
    3: "FMS",
  });

  UatAdsb.VerticalSource = Object.freeze({
    GEOMETRIC: 0,
    BAROMETRIC: 1,

    0: "GEOMETRIC",
    1: "BAROMETRIC",
  });

  function UatAdsb(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  UatAdsb.prototype._read = function() {
    this.header = new Header(this._io, this, this._root);
    if (this.header.payloadType <= 10) {
      this.stateVector = new StateVector(this._io, this, this._root, this.header.isAdsb, this.header.isTisb);
    }
    if ( ((this.isLong) && ( ((this.header.payloadType == 1) || (this.header.payloadType == 3)) )) ) {
      this.modeStatus = new ModeStatus(this._io, this, this._root);
    }
    if ( ((this.isLong) && (this.header.payloadType >= 2) && (this.header.payloadType <= 6) && (this.header.payloadType != 3)) ) {
      this.reservedEarly = this._io.readBytes(7);
    }
    if ( ((this.isLong) && ( ((this.header.payloadType == 2) || (this.header.payloadType == 4) || (this.header.payloadType == 5)) )) ) {
      this.reservedLate = this._io.readBytes(5);
    }
    if ( ((this.isLong) && ( ((this.header.payloadType == 3) || (this.header.payloadType == 4) || (this.header.payloadType == 6)) ) && ( ((this.header.payloadType != 3) || (this.modeStatus.mopsVersion >= 2)) )) ) {
      this.targetState = new TargetState(this._io, this, this._root);
    }
    if ( ((this.isLong) && (this.header.payloadType == 3) && (this.modeStatus.mopsVersion < 2)) ) {
      this.earlyTargetState = new EarlyTargetState(this._io, this, this._root);
    }
    if ( ((this.isLong) && ( ((this.header.payloadType == 1) || (this.header.payloadType == 2) || (this.header.payloadType == 5) || (this.header.payloadType == 6)) )) ) {
      this.auxiliaryStateVector = new AuxiliaryStateVector(this._io, this, this._root, this.stateVector.isGeometric);
    }
    this.reserved = this._io.readBytesFull();
  }

  /**
   * The kind of altitude that the state vector does not give.
   * @see ICAO UAT technical manual, draft 0.1, section 3.2.1.5.5
   */

  var AuxiliaryStateVector = UatAdsb.AuxiliaryStateVector = (function() {
    function AuxiliaryStateVector(_io, _parent, _root, isPressure) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;
      this.isPressure = isPressure;

      this._read();
    }
    AuxiliaryStateVector.prototype._read = function() {
      this.rawOtherAltitude = this._io.readBitsIntBe(12);
      this.reserved = this._io.readBitsIntBe(28);
    }

    /**
     * Geometric altitude.
     */
    Object.defineProperty(AuxiliaryStateVector.prototype, 'geometricAltitude', {
      get: function() {
        if (this._m_geometricAltitude !== undefined)
          return this._m_geometricAltitude;
        if ( ((this.rawOtherAltitude != 0) && (!(this.isPressure))) ) {
          this._m_geometricAltitude = this.otherAltitude;
        }
        return this._m_geometricAltitude;
      }
    });

    /**
     * The altitude in feet, of either kind.
     */
    Object.defineProperty(AuxiliaryStateVector.prototype, 'otherAltitude', {
      get: function() {
        if (this._m_otherAltitude !== undefined)
          return this._m_otherAltitude;
        if (this.rawOtherAltitude != 0) {
          this._m_otherAltitude = (this.rawOtherAltitude - 1) * 25 - 1000;
        }
        return this._m_otherAltitude;
      }
    });

    /**
     * Pressure altitude.
     */
    Object.defineProperty(AuxiliaryStateVector.prototype, 'pressureAltitude', {
      get: function() {
        if (this._m_pressureAltitude !== undefined)
          return this._m_pressureAltitude;
        if ( ((this.rawOtherAltitude != 0) && (this.isPressure)) ) {
          this._m_pressureAltitude = this.otherAltitude;
        }
        return this._m_pressureAltitude;
      }
    });

    /**
     * The other altitude.
     */

    /**
     * Reserved.
     */

    return AuxiliaryStateVector;
  })();

  /**
   * What the autopilot is set to, before version 2.
   * 
   * **Unconfirmed:** no recording at hand holds this element.
   * @see ICAO UAT technical manual, draft 0.1, section 3.2.1.5.6
   */

  var EarlyTargetState = UatAdsb.EarlyTargetState = (function() {
    function EarlyTargetState(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    EarlyTargetState.prototype._read = function() {
      this.isTrack = this._io.readBitsIntBe(1) != 0;
      this.targetHorizontalSource = this._io.readBitsIntBe(2);
      this.targetHorizontalMode = this._io.readBitsIntBe(2);
      this.reservedAngle = this._io.readBitsIntBe(1) != 0;
      this.rawTargetAngle = this._io.readBitsIntBe(9);
      this.targetAltitudeType = this._io.readBitsIntBe(1);
      this.targetVerticalSource = this._io.readBitsIntBe(2);
      this.targetVerticalMode = this._io.readBitsIntBe(2);
      this.targetAltitudeCapability = this._io.readBitsIntBe(2);
      this.rawTargetAltitude = this._io.readBitsIntBe(10);
      this.reserved = this._io.readBitsIntBe(8);
    }

    /**
     * The altitude that the aircraft holds, or will next level off at.
     */
    Object.defineProperty(EarlyTargetState.prototype, 'targetAltitude', {
      get: function() {
        if (this._m_targetAltitude !== undefined)
          return this._m_targetAltitude;
        if ( ((this.targetVerticalSource != UatAdsb.TargetSource.NO_TARGET) && (this.rawTargetAltitude != 0)) ) {
          this._m_targetAltitude = (this.rawTargetAltitude - 11) * 100;
        }
        return this._m_targetAltitude;
      }
    });

    /**
     * The angle in degrees, of either kind.
     */
    Object.defineProperty(EarlyTargetState.prototype, 'targetAngle', {
      get: function() {
        if (this._m_targetAngle !== undefined)
          return this._m_targetAngle;
        this._m_targetAngle = (this.rawTargetAngle * 360.0) / 512.0;
        return this._m_targetAngle;
      }
    });

    /**
     * The target heading. `heading_is_magnetic` says from which north.
     */
    Object.defineProperty(EarlyTargetState.prototype, 'targetHeading', {
      get: function() {
        if (this._m_targetHeading !== undefined)
          return this._m_targetHeading;
        if ( ((this.targetHorizontalSource != UatAdsb.TargetSource.NO_TARGET) && (!(this.isTrack))) ) {
          this._m_targetHeading = this.targetAngle;
        }
        return this._m_targetHeading;
      }
    });

    /**
     * The target track.
     */
    Object.defineProperty(EarlyTargetState.prototype, 'targetTrack', {
      get: function() {
        if (this._m_targetTrack !== undefined)
          return this._m_targetTrack;
        if ( ((this.targetHorizontalSource != UatAdsb.TargetSource.NO_TARGET) && (this.isTrack)) ) {
          this._m_targetTrack = this.targetAngle;
        }
        return this._m_targetTrack;
      }
    });

    /**
     * Whether the angle is a track (1) or a heading (0).
     */

    /**
     * Where the target heading or track comes from.
     */

    /**
     * Whether the aircraft is approaching or maintaining the target heading or track.
     */

    /**
     * Reserved.
     */

    /**
     * Target heading or track.
     */

    /**
     * What kind of altitude the target altitude is.
     */

    /**
     * Where the target altitude comes from.
     */

    /**
     * Whether the aircraft is approaching or maintaining the target altitude.
     */

    /**
     * Which target altitudes the aircraft can report.
     */

    /**
     * Target altitude. The top code means more than 101,150 ft.
     */

    /**
     * Reserved.
     */

    return EarlyTargetState;
  })();

  /**
   * Opens every payload.
   * @see ICAO UAT technical manual, draft 0.1, section 3.2.1.5.1
   */

  var Header = UatAdsb.Header = (function() {
    function Header(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    Header.prototype._read = function() {
      this.payloadType = this._io.readBitsIntBe(5);
      this.addressQualifier = this._io.readBitsIntBe(3);
      this.address = this._io.readBitsIntBe(24);
    }

    /**
     * Whether the target sent the message itself.
     */
    Object.defineProperty(Header.prototype, 'isAdsb', {
      get: function() {
        if (this._m_isAdsb !== undefined)
          return this._m_isAdsb;
        this._m_isAdsb =  ((this.addressQualifier == UatAdsb.AddressQualifier.ADSB_ICAO) || (this.addressQualifier == UatAdsb.AddressQualifier.ADSB_OTHER) || (this.addressQualifier == UatAdsb.AddressQualifier.VEHICLE) || (this.addressQualifier == UatAdsb.AddressQualifier.FIXED_BEACON)) ;
        return this._m_isAdsb;
      }
    });

    /**
     * Whether a ground station sent it for the target.
     */
    Object.defineProperty(Header.prototype, 'isTisb', {
      get: function() {
        if (this._m_isTisb !== undefined)
          return this._m_isTisb;
        this._m_isTisb =  ((this.addressQualifier == UatAdsb.AddressQualifier.TISB_ICAO) || (this.addressQualifier == UatAdsb.AddressQualifier.TISB_TRACKFILE) || (this.addressQualifier == UatAdsb.AddressQualifier.ADSR_OTHER)) ;
        return this._m_isTisb;
      }
    });

    /**
     * The type of the payload, which decides the groups of fields that it has.
     */

    /**
     * What kind of sender this is, and what kind of address.
     */

    /**
     * The sender's address.
     */

    return Header;
  })();

  /**
   * Identity, quality and capabilities. Three words hold three base-40 digits each: the emitter
   * category, then eight characters. The flags depend on the version; versions above 2 are read as
   * version 2.
   * 
   * In TIS-B this element is mostly constants, and does not describe the aircraft (FAA SRT-047, table 3-10).
   * @see ICAO UAT technical manual, draft 0.1, section 3.2.1.5.4; dump978-fa for version 2
   */

  var ModeStatus = UatAdsb.ModeStatus = (function() {
    function ModeStatus(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    ModeStatus.prototype._read = function() {
      this.word1 = this._io.readBitsIntBe(16);
      this.word2 = this._io.readBitsIntBe(16);
      this.word3 = this._io.readBitsIntBe(16);
      this.emergency = this._io.readBitsIntBe(3);
      this.mopsVersion = this._io.readBitsIntBe(3);
      this.sil = this._io.readBitsIntBe(2);
      this.transmitMso = this._io.readBitsIntBe(6);
      if (this.isVersion2) {
        this.sda = this._io.readBitsIntBe(2);
      }
      if (!(this.isVersion2)) {
        this.reservedSda = this._io.readBitsIntBe(2);
      }
      this.nacP = this._io.readBitsIntBe(4);
      this.nacV = this._io.readBitsIntBe(3);
      this.nicBaro = this._io.readBitsIntBe(1) != 0;
      if (!(this.isVersion2)) {
        this.cdti = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isVersion2) {
        this.uatIn = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isVersion2) {
        this.esIn = this._io.readBitsIntBe(1) != 0;
      }
      this.tcasOperational = this._io.readBitsIntBe(1) != 0;
      this.tcasRaActive = this._io.readBitsIntBe(1) != 0;
      this.identActive = this._io.readBitsIntBe(1) != 0;
      this.atcServices = this._io.readBitsIntBe(1) != 0;
      if (!(this.isVersion2)) {
        this.headingIsMagnetic = this._io.readBitsIntBe(1) != 0;
      }
      this.isCallsign = this._io.readBitsIntBe(1) != 0;
      if (this.isVersion2) {
        this.silSupplement = this._io.readBitsIntBe(1);
      }
      if (this.isVersion2) {
        this.gva = this._io.readBitsIntBe(2);
      }
      if (this.isVersion2) {
        this.singleAntenna = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isVersion2) {
        this.nicSupplement = this._io.readBitsIntBe(1) != 0;
      }
      if (!(this.isVersion2)) {
        this.reservedFlags = this._io.readBitsIntBe(5);
      }
      this.reserved = this._io.readBitsIntBe(12);
    }

    /**
     * Code 36 is a space, 37 is "not available", and 38 and 39 are reserved.
     */
    Object.defineProperty(ModeStatus.prototype, 'alphabet', {
      get: function() {
        if (this._m_alphabet !== undefined)
          return this._m_alphabet;
        this._m_alphabet = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L", "M", "N", "O", "P", "Q", "R", "S", "T", "U", "V", "W", "X", "Y", "Z", " ", " ", "?", "?"];
        return this._m_alphabet;
      }
    });

    /**
     * The callsign or registration, without trailing spaces.
     */
    Object.defineProperty(ModeStatus.prototype, 'callsign', {
      get: function() {
        if (this._m_callsign !== undefined)
          return this._m_callsign;
        if ( ((this.isCallsign) && (this.lenText > 0)) ) {
          this._m_callsign = this.text;
        }
        return this._m_callsign;
      }
    });

    /**
     * The emitter category as a number, which every category has.
     */
    Object.defineProperty(ModeStatus.prototype, 'categoryCode', {
      get: function() {
        if (this._m_categoryCode !== undefined)
          return this._m_categoryCode;
        this._m_categoryCode = KaitaiStream.mod(Math.floor(this.word1 / 1600), 40);
        return this._m_categoryCode;
      }
    });

    /**
     * Character 1.
     */
    Object.defineProperty(ModeStatus.prototype, 'code1', {
      get: function() {
        if (this._m_code1 !== undefined)
          return this._m_code1;
        this._m_code1 = KaitaiStream.mod(Math.floor(this.word1 / 40), 40);
        return this._m_code1;
      }
    });

    /**
     * Character 2.
     */
    Object.defineProperty(ModeStatus.prototype, 'code2', {
      get: function() {
        if (this._m_code2 !== undefined)
          return this._m_code2;
        this._m_code2 = KaitaiStream.mod(this.word1, 40);
        return this._m_code2;
      }
    });

    /**
     * Character 3.
     */
    Object.defineProperty(ModeStatus.prototype, 'code3', {
      get: function() {
        if (this._m_code3 !== undefined)
          return this._m_code3;
        this._m_code3 = KaitaiStream.mod(Math.floor(this.word2 / 1600), 40);
        return this._m_code3;
      }
    });

    /**
     * Character 4.
     */
    Object.defineProperty(ModeStatus.prototype, 'code4', {
      get: function() {
        if (this._m_code4 !== undefined)
          return this._m_code4;
        this._m_code4 = KaitaiStream.mod(Math.floor(this.word2 / 40), 40);
        return this._m_code4;
      }
    });

    /**
     * Character 5.
     */
    Object.defineProperty(ModeStatus.prototype, 'code5', {
      get: function() {
        if (this._m_code5 !== undefined)
          return this._m_code5;
        this._m_code5 = KaitaiStream.mod(this.word2, 40);
        return this._m_code5;
      }
    });

    /**
     * Character 6.
     */
    Object.defineProperty(ModeStatus.prototype, 'code6', {
      get: function() {
        if (this._m_code6 !== undefined)
          return this._m_code6;
        this._m_code6 = KaitaiStream.mod(Math.floor(this.word3 / 1600), 40);
        return this._m_code6;
      }
    });

    /**
     * Character 7.
     */
    Object.defineProperty(ModeStatus.prototype, 'code7', {
      get: function() {
        if (this._m_code7 !== undefined)
          return this._m_code7;
        this._m_code7 = KaitaiStream.mod(Math.floor(this.word3 / 40), 40);
        return this._m_code7;
      }
    });

    /**
     * Character 8.
     */
    Object.defineProperty(ModeStatus.prototype, 'code8', {
      get: function() {
        if (this._m_code8 !== undefined)
          return this._m_code8;
        this._m_code8 = KaitaiStream.mod(this.word3, 40);
        return this._m_code8;
      }
    });

    /**
     * What kind of aircraft, vehicle or obstacle this is.
     */
    Object.defineProperty(ModeStatus.prototype, 'emitterCategory', {
      get: function() {
        if (this._m_emitterCategory !== undefined)
          return this._m_emitterCategory;
        this._m_emitterCategory = KaitaiStream.mod(Math.floor(this.word1 / 1600), 40);
        return this._m_emitterCategory;
      }
    });

    /**
     * The squawk, if the characters are four octal digits.
     */
    Object.defineProperty(ModeStatus.prototype, 'flightplanId', {
      get: function() {
        if (this._m_flightplanId !== undefined)
          return this._m_flightplanId;
        if ( ((!(this.isCallsign)) && (this.lenText == 4) && (this.code1 < 8) && (this.code2 < 8) && (this.code3 < 8) && (this.code4 < 8)) ) {
          this._m_flightplanId = this.text;
        }
        return this._m_flightplanId;
      }
    });

    /**
     * Whether the flags are those of version 2.
     */
    Object.defineProperty(ModeStatus.prototype, 'isVersion2', {
      get: function() {
        if (this._m_isVersion2 !== undefined)
          return this._m_isVersion2;
        this._m_isVersion2 = this.mopsVersion >= 2;
        return this._m_isVersion2;
      }
    });

    /**
     * The number of characters before the trailing spaces.
     */
    Object.defineProperty(ModeStatus.prototype, 'lenText', {
      get: function() {
        if (this._m_lenText !== undefined)
          return this._m_lenText;
        this._m_lenText = ( ((this.code8 != 36) && (this.code8 != 37))  ? 8 : ( ((this.code7 != 36) && (this.code7 != 37))  ? 7 : ( ((this.code6 != 36) && (this.code6 != 37))  ? 6 : ( ((this.code5 != 36) && (this.code5 != 37))  ? 5 : ( ((this.code4 != 36) && (this.code4 != 37))  ? 4 : ( ((this.code3 != 36) && (this.code3 != 37))  ? 3 : ( ((this.code2 != 36) && (this.code2 != 37))  ? 2 : ( ((this.code1 != 36) && (this.code1 != 37))  ? 1 : 0))))))));
        return this._m_lenText;
      }
    });

    /**
     * The characters without trailing spaces.
     */
    Object.defineProperty(ModeStatus.prototype, 'text', {
      get: function() {
        if (this._m_text !== undefined)
          return this._m_text;
        this._m_text = (((((((this.lenText > 0 ? this.alphabet[this.code1] : "") + (this.lenText > 1 ? this.alphabet[this.code2] : "")) + (this.lenText > 2 ? this.alphabet[this.code3] : "")) + (this.lenText > 3 ? this.alphabet[this.code4] : "")) + (this.lenText > 4 ? this.alphabet[this.code5] : "")) + (this.lenText > 5 ? this.alphabet[this.code6] : "")) + (this.lenText > 6 ? this.alphabet[this.code7] : "")) + (this.lenText > 7 ? this.alphabet[this.code8] : "");
        return this._m_text;
      }
    });

    /**
     * The emitter category and characters 1 and 2.
     */

    /**
     * Characters 3 to 5.
     */

    /**
     * Characters 6 to 8.
     */

    /**
     * Emergency or priority status.
     */

    /**
     * The standard that the sender follows. Decoders take 1 for DO-282A and 2 for DO-282B. The ICAO manual has 0 reserved, and 1 for the first edition.
     */

    /**
     * Source integrity level.
     */

    /**
     * The low 6 bits of the message start opportunity (MSO) in which the message was sent. That lies 6,000 + 250 × MSO µs after the UTC second.
     */

    /**
     * System design assurance.
     */

    /**
     * Reserved.
     */

    /**
     * Navigation accuracy category for position. From 1 to 11, the error is below 10, 4, 2, 1, 0.5, 0.3, 0.1 and 0.05 NM, then 30, 10 and 3 m.
     */

    /**
     * Navigation accuracy category for velocity.
     */

    /**
     * The integrity flag of the pressure altitude.
     */

    /**
     * Whether the sender has a cockpit display of traffic.
     */

    /**
     * Whether the sender receives UAT.
     */

    /**
     * Whether the sender receives 1090 MHz ADS-B.
     */

    /**
     * Whether TCAS is working.
     */

    /**
     * Whether a TCAS resolution advisory is in force.
     */

    /**
     * Whether IDENT was pressed.
     */

    /**
     * Whether the sender receives air traffic control services.
     */

    /**
     * Whether headings are from magnetic north.
     */

    /**
     * CSID; the characters are a callsign (1) or a flight plan ID (0).
     */

    /**
     * What the probability behind the source integrity level refers to.
     */

    /**
     * Geometric vertical accuracy.
     */

    /**
     * Whether the sender has one antenna only.
     */

    /**
     * Refines the navigation integrity category.
     */

    /**
     * Reserved.
     */

    /**
     * Reserved.
     */

    return ModeStatus;
  })();

  /**
   * Position and motion. The motion has one layout in the air and another on the ground.
   * @see ICAO UAT technical manual, draft 0.1, sections 3.2.1.5.2 and 3.2.1.5.3; dump978-fa for version 2
   */

  var StateVector = UatAdsb.StateVector = (function() {
    function StateVector(_io, _parent, _root, isAdsb, isTisb) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;
      this.isAdsb = isAdsb;
      this.isTisb = isTisb;

      this._read();
    }
    StateVector.prototype._read = function() {
      this.rawLatitude = this._io.readBitsIntBe(23);
      this.rawLongitude = this._io.readBitsIntBe(24);
      this.isGeometric = this._io.readBitsIntBe(1) != 0;
      this.rawAltitude = this._io.readBitsIntBe(12);
      this.nic = this._io.readBitsIntBe(4);
      this.airgroundState = this._io.readBitsIntBe(2);
      this.reservedState = this._io.readBitsIntBe(1) != 0;
      if (this.isAirborne) {
        this.isSouthward = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isAirborne) {
        this.rawNorthVelocity = this._io.readBitsIntBe(10);
      }
      if (this.isAirborne) {
        this.isWestward = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isAirborne) {
        this.rawEastVelocity = this._io.readBitsIntBe(10);
      }
      if (this.isAirborne) {
        this.vvSrc = this._io.readBitsIntBe(1);
      }
      if (this.isAirborne) {
        this.isDescending = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isAirborne) {
        this.rawVerticalVelocity = this._io.readBitsIntBe(9);
      }
      if (this.isOnGround) {
        this.reservedGround = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isOnGround) {
        this.rawGroundSpeed = this._io.readBitsIntBe(10);
      }
      if (this.isOnGround) {
        this.angleKind = this._io.readBitsIntBe(2);
      }
      if (this.isOnGround) {
        this.rawAngle = this._io.readBitsIntBe(9);
      }
      if (this.isOnGround) {
        this.sizeCode = this._io.readBitsIntBe(4);
      }
      if (this.isOnGround) {
        this.version1OffsetApplied = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isOnGround) {
        this.isLongitudinal = this._io.readBitsIntBe(1) != 0;
      }
      if ( ((this.isOnGround) && (!(this.isLongitudinal))) ) {
        this.rawLateralOffset = this._io.readBitsIntBe(3);
      }
      if ( ((this.isOnGround) && (!(this.isLongitudinal))) ) {
        this.reservedLateral = this._io.readBitsIntBe(2);
      }
      if ( ((this.isOnGround) && (this.isLongitudinal)) ) {
        this.rawLongitudinalOffset = this._io.readBitsIntBe(5);
      }
      if (this.airgroundState == UatAdsb.AirgroundState.RESERVED) {
        this.reservedMotionHigh = this._io.readBitsIntBe(17);
      }
      if (this.airgroundState == UatAdsb.AirgroundState.RESERVED) {
        this.reservedMotionLow = this._io.readBitsIntBe(16);
      }
      if (this.isAdsb) {
        this.utcCoupled = this._io.readBitsIntBe(1) != 0;
      }
      if (this.isAdsb) {
        this.uplinkFeedback = this._io.readBitsIntBe(3);
      }
      if (this.isTisb) {
        this.tisbSiteId = this._io.readBitsIntBe(4);
      }
      if (!( ((this.isAdsb) || (this.isTisb)) )) {
        this.reservedSite = this._io.readBitsIntBe(4);
      }
    }

    /**
     * The upper limit of the length in the aircraft's size class.
     */
    Object.defineProperty(StateVector.prototype, 'aircraftLength', {
      get: function() {
        if (this._m_aircraftLength !== undefined)
          return this._m_aircraftLength;
        if ( ((this.isOnGround) && (this.sizeCode != 0)) ) {
          this._m_aircraftLength = 15 + 10 * Math.floor(this.sizeCode / 2);
        }
        return this._m_aircraftLength;
      }
    });

    /**
     * The upper limit of the width in the aircraft's size class.
     */
    Object.defineProperty(StateVector.prototype, 'aircraftWidth', {
      get: function() {
        if (this._m_aircraftWidth !== undefined)
          return this._m_aircraftWidth;
        if ( ((this.isOnGround) && (this.sizeCode != 0)) ) {
          this._m_aircraftWidth = this.widths[this.sizeCode - 1];
        }
        return this._m_aircraftWidth;
      }
    });

    /**
     * The altitude in feet, of either kind.
     */
    Object.defineProperty(StateVector.prototype, 'altitude', {
      get: function() {
        if (this._m_altitude !== undefined)
          return this._m_altitude;
        if (this.rawAltitude != 0) {
          this._m_altitude = (this.rawAltitude - 1) * 25 - 1000;
        }
        return this._m_altitude;
      }
    });

    /**
     * The angle in degrees, of whatever kind.
     */
    Object.defineProperty(StateVector.prototype, 'angle', {
      get: function() {
        if (this._m_angle !== undefined)
          return this._m_angle;
        if (this.isOnGround) {
          this._m_angle = (this.rawAngle * 360.0) / 512.0;
        }
        return this._m_angle;
      }
    });

    /**
     * Velocity to the east; negative to the west.
     */
    Object.defineProperty(StateVector.prototype, 'eastVelocity', {
      get: function() {
        if (this._m_eastVelocity !== undefined)
          return this._m_eastVelocity;
        if ( ((this.isAirborne) && (this.rawEastVelocity != 0)) ) {
          this._m_eastVelocity = ((this.rawEastVelocity - 1) * (this.isSupersonic ? 4 : 1)) * (this.isWestward ? -1 : 1);
        }
        return this._m_eastVelocity;
      }
    });

    /**
     * Geometric altitude.
     */
    Object.defineProperty(StateVector.prototype, 'geometricAltitude', {
      get: function() {
        if (this._m_geometricAltitude !== undefined)
          return this._m_geometricAltitude;
        if ( ((this.rawAltitude != 0) && (this.isGeometric)) ) {
          this._m_geometricAltitude = this.altitude;
        }
        return this._m_geometricAltitude;
      }
    });

    /**
     * The antenna's offset to the right; negative to the left.
     */
    Object.defineProperty(StateVector.prototype, 'gpsLateralOffset', {
      get: function() {
        if (this._m_gpsLateralOffset !== undefined)
          return this._m_gpsLateralOffset;
        if ( ((this.isOnGround) && (!(this.isLongitudinal)) && (this.rawLateralOffset != 0)) ) {
          this._m_gpsLateralOffset = (this.rawLateralOffset < 4 ? (this.rawLateralOffset * -2) : ((this.rawLateralOffset - 4) * 2));
        }
        return this._m_gpsLateralOffset;
      }
    });

    /**
     * The antenna's offset along the aircraft.
     */
    Object.defineProperty(StateVector.prototype, 'gpsLongitudinalOffset', {
      get: function() {
        if (this._m_gpsLongitudinalOffset !== undefined)
          return this._m_gpsLongitudinalOffset;
        if ( ((this.isOnGround) && (this.isLongitudinal) && (this.rawLongitudinalOffset > 1)) ) {
          this._m_gpsLongitudinalOffset = (this.rawLongitudinalOffset - 1) * 2;
        }
        return this._m_gpsLongitudinalOffset;
      }
    });

    /**
     * Whether the position is already corrected for the antenna's offset.
     */
    Object.defineProperty(StateVector.prototype, 'gpsPositionOffsetApplied', {
      get: function() {
        if (this._m_gpsPositionOffsetApplied !== undefined)
          return this._m_gpsPositionOffsetApplied;
        if ( ((this.isOnGround) && (this.isLongitudinal) && (this.rawLongitudinalOffset != 0)) ) {
          this._m_gpsPositionOffsetApplied = this.rawLongitudinalOffset == 1;
        }
        return this._m_gpsPositionOffsetApplied;
      }
    });

    /**
     * Speed over the ground.
     */
    Object.defineProperty(StateVector.prototype, 'groundSpeed', {
      get: function() {
        if (this._m_groundSpeed !== undefined)
          return this._m_groundSpeed;
        if ( ((this.isOnGround) && (this.rawGroundSpeed != 0)) ) {
          this._m_groundSpeed = this.rawGroundSpeed - 1.0;
        }
        return this._m_groundSpeed;
      }
    });

    /**
     * Whether latitude and longitude have values.
     */
    Object.defineProperty(StateVector.prototype, 'hasPosition', {
      get: function() {
        if (this._m_hasPosition !== undefined)
          return this._m_hasPosition;
        this._m_hasPosition =  ((this.rawLatitude != 0) || (this.rawLongitude != 0) || (this.nic != 0)) ;
        return this._m_hasPosition;
      }
    });

    /**
     * Whether the motion has the layout for the air.
     */
    Object.defineProperty(StateVector.prototype, 'isAirborne', {
      get: function() {
        if (this._m_isAirborne !== undefined)
          return this._m_isAirborne;
        this._m_isAirborne =  ((this.airgroundState == UatAdsb.AirgroundState.AIRBORNE) || (this.isSupersonic)) ;
        return this._m_isAirborne;
      }
    });

    /**
     * Whether the motion has the layout for the ground.
     */
    Object.defineProperty(StateVector.prototype, 'isOnGround', {
      get: function() {
        if (this._m_isOnGround !== undefined)
          return this._m_isOnGround;
        this._m_isOnGround = this.airgroundState == UatAdsb.AirgroundState.GROUND;
        return this._m_isOnGround;
      }
    });

    /**
     * Whether horizontal velocities are in steps of 4 kt.
     */
    Object.defineProperty(StateVector.prototype, 'isSupersonic', {
      get: function() {
        if (this._m_isSupersonic !== undefined)
          return this._m_isSupersonic;
        this._m_isSupersonic = this.airgroundState == UatAdsb.AirgroundState.SUPERSONIC;
        return this._m_isSupersonic;
      }
    });

    /**
     * Latitude, north positive.
     */
    Object.defineProperty(StateVector.prototype, 'latitude', {
      get: function() {
        if (this._m_latitude !== undefined)
          return this._m_latitude;
        if (this.hasPosition) {
          this._m_latitude = ((this.rawLatitude - (this.rawLatitude > 4194304 ? 8388608 : 0)) * 360.0) / 16777216.0;
        }
        return this._m_latitude;
      }
    });

    /**
     * Longitude, east positive.
     */
    Object.defineProperty(StateVector.prototype, 'longitude', {
      get: function() {
        if (this._m_longitude !== undefined)
          return this._m_longitude;
        if (this.hasPosition) {
          this._m_longitude = ((this.rawLongitude - (this.rawLongitude > 8388608 ? 16777216 : 0)) * 360.0) / 16777216.0;
        }
        return this._m_longitude;
      }
    });

    /**
     * Heading from magnetic north.
     */
    Object.defineProperty(StateVector.prototype, 'magneticHeading', {
      get: function() {
        if (this._m_magneticHeading !== undefined)
          return this._m_magneticHeading;
        if ( ((this.isOnGround) && (this.angleKind == UatAdsb.AngleKind.MAGNETIC_HEADING)) ) {
          this._m_magneticHeading = this.angle;
        }
        return this._m_magneticHeading;
      }
    });

    /**
     * Velocity to the north; negative to the south.
     */
    Object.defineProperty(StateVector.prototype, 'northVelocity', {
      get: function() {
        if (this._m_northVelocity !== undefined)
          return this._m_northVelocity;
        if ( ((this.isAirborne) && (this.rawNorthVelocity != 0)) ) {
          this._m_northVelocity = ((this.rawNorthVelocity - 1) * (this.isSupersonic ? 4 : 1)) * (this.isSouthward ? -1 : 1);
        }
        return this._m_northVelocity;
      }
    });

    /**
     * Pressure altitude.
     */
    Object.defineProperty(StateVector.prototype, 'pressureAltitude', {
      get: function() {
        if (this._m_pressureAltitude !== undefined)
          return this._m_pressureAltitude;
        if ( ((this.rawAltitude != 0) && (!(this.isGeometric))) ) {
          this._m_pressureAltitude = this.altitude;
        }
        return this._m_pressureAltitude;
      }
    });

    /**
     * Heading from true north.
     */
    Object.defineProperty(StateVector.prototype, 'trueHeading', {
      get: function() {
        if (this._m_trueHeading !== undefined)
          return this._m_trueHeading;
        if ( ((this.isOnGround) && (this.angleKind == UatAdsb.AngleKind.TRUE_HEADING)) ) {
          this._m_trueHeading = this.angle;
        }
        return this._m_trueHeading;
      }
    });

    /**
     * Direction of travel, from true north.
     */
    Object.defineProperty(StateVector.prototype, 'trueTrack', {
      get: function() {
        if (this._m_trueTrack !== undefined)
          return this._m_trueTrack;
        if ( ((this.isOnGround) && (this.angleKind == UatAdsb.AngleKind.TRUE_TRACK)) ) {
          this._m_trueTrack = this.angle;
        }
        return this._m_trueTrack;
      }
    });

    /**
     * The rate of climb in feet a minute, from either source.
     */
    Object.defineProperty(StateVector.prototype, 'verticalVelocity', {
      get: function() {
        if (this._m_verticalVelocity !== undefined)
          return this._m_verticalVelocity;
        if ( ((this.isAirborne) && (this.rawVerticalVelocity != 0)) ) {
          this._m_verticalVelocity = ((this.rawVerticalVelocity - 1) * 64) * (this.isDescending ? -1 : 1);
        }
        return this._m_verticalVelocity;
      }
    });

    /**
     * Barometric rate of climb; negative in a descent.
     */
    Object.defineProperty(StateVector.prototype, 'verticalVelocityBarometric', {
      get: function() {
        if (this._m_verticalVelocityBarometric !== undefined)
          return this._m_verticalVelocityBarometric;
        if ( ((this.isAirborne) && (this.rawVerticalVelocity != 0) && (this.vvSrc == UatAdsb.VerticalSource.BAROMETRIC)) ) {
          this._m_verticalVelocityBarometric = this.verticalVelocity;
        }
        return this._m_verticalVelocityBarometric;
      }
    });

    /**
     * Geometric rate of climb; negative in a descent.
     */
    Object.defineProperty(StateVector.prototype, 'verticalVelocityGeometric', {
      get: function() {
        if (this._m_verticalVelocityGeometric !== undefined)
          return this._m_verticalVelocityGeometric;
        if ( ((this.isAirborne) && (this.rawVerticalVelocity != 0) && (this.vvSrc == UatAdsb.VerticalSource.GEOMETRIC)) ) {
          this._m_verticalVelocityGeometric = this.verticalVelocity;
        }
        return this._m_verticalVelocityGeometric;
      }
    });

    /**
     * The widths in metres of size codes 1 to 15.
     */
    Object.defineProperty(StateVector.prototype, 'widths', {
      get: function() {
        if (this._m_widths !== undefined)
          return this._m_widths;
        this._m_widths = [23.0, 28.5, 34.0, 33.0, 38.0, 39.5, 45.0, 45.0, 52.0, 59.5, 67.0, 72.5, 80.0, 80.0, 90.0];
        return this._m_widths;
      }
    });

    /**
     * Latitude. There is no position when latitude, longitude and NIC are all raw 0.
     */

    /**
     * Longitude.
     */

    /**
     * Whether the altitude is geometric (1) or a pressure altitude (0).
     */

    /**
     * Altitude. The top code means more than 101,337.5 ft.
     */

    /**
     * Navigation integrity category. From 1 to 11, the containment radius is below 20, 8, 4, 2, 1, 0.6, 0.2 and 0.1 NM, then 75, 25 and 7.5 m.
     */

    /**
     * Whether the target is in the air or on the ground.
     */

    /**
     * Reserved.
     */

    /**
     * The sign of the north velocity; 1 is south.
     */

    /**
     * The size of the north velocity. The top code means more than 1,021.5 kt, or 4,086 kt.
     */

    /**
     * The sign of the east velocity; 1 is west.
     */

    /**
     * The size of the east velocity. The top code means more than 1,021.5 kt, or 4,086 kt.
     */

    /**
     * Where the vertical velocity comes from.
     */

    /**
     * The sign of the vertical velocity; 1 is down.
     */

    /**
     * The size of the vertical velocity. The top code means more than 32,608 ft/min.
     */

    /**
     * Reserved.
     */

    /**
     * Speed on the ground. The top code means more than 1,021.5 kt.
     */

    /**
     * What the angle is.
     */

    /**
     * Track or heading.
     */

    /**
     * The aircraft's length and width, as upper limits. In the first edition, code 0 is under 15 m by 11.5 m, 14 and 15 are longer than 75 m, and 15 is wider than 80 m. This element does not tell the version, so the keys follow version 2.
     */

    /**
     * "Position offset applied" in version 1, reserved in version 2. It has no record key, since this element does not tell the version.
     */

    /**
     * The axis of the antenna offset, lateral (0) or longitudinal (1).
     */

    /**
     * The antenna's offset to the side.
     */

    /**
     * Reserved.
     */

    /**
     * The antenna's offset along the aircraft.
     */

    /**
     * Not decoded.
     */

    /**
     * Not decoded.
     */

    /**
     * Whether the sender's clock is coupled to UTC.
     */

    /**
     * A code for how well the sender receives uplinks.
     */

    /**
     * The TIS-B site ID of the ground station.
     */

    /**
     * Reserved.
     */

    return StateVector;
  })();

  /**
   * What the autopilot is set to, from version 2 on. Payload types 4 and 6 do not tell the version, and
   * are always read by this layout.
   * 
   * **Unconfirmed:** no recording at hand holds this element.
   * The heading is read as its twin in 1090 MHz ADS-B is. dump978-fa reads sign and magnitude; the
   * two agree below 180 degrees.
   * @see dump978-fa
   */

  var TargetState = UatAdsb.TargetState = (function() {
    function TargetState(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    TargetState.prototype._read = function() {
      this.isFromFms = this._io.readBitsIntBe(1) != 0;
      this.rawSelectedAltitude = this._io.readBitsIntBe(11);
      this.rawPressureSetting = this._io.readBitsIntBe(9);
      this.hasHeading = this._io.readBitsIntBe(1) != 0;
      this.rawHeading = this._io.readBitsIntBe(9);
      this.hasModes = this._io.readBitsIntBe(1) != 0;
      if (this.hasModes) {
        this.autopilot = this._io.readBitsIntBe(1) != 0;
      }
      if (this.hasModes) {
        this.vnav = this._io.readBitsIntBe(1) != 0;
      }
      if (this.hasModes) {
        this.altitudeHold = this._io.readBitsIntBe(1) != 0;
      }
      if (this.hasModes) {
        this.approach = this._io.readBitsIntBe(1) != 0;
      }
      if (this.hasModes) {
        this.lnav = this._io.readBitsIntBe(1) != 0;
      }
      if (!(this.hasModes)) {
        this.reservedModes = this._io.readBitsIntBe(5);
      }
      this.reserved = this._io.readBitsIntBe(3);
    }

    /**
     * The altimeter setting.
     */
    Object.defineProperty(TargetState.prototype, 'barometricPressureSetting', {
      get: function() {
        if (this._m_barometricPressureSetting !== undefined)
          return this._m_barometricPressureSetting;
        if (this.rawPressureSetting != 0) {
          this._m_barometricPressureSetting = (8000 + (this.rawPressureSetting - 1) * 8) / 10.0;
        }
        return this._m_barometricPressureSetting;
      }
    });

    /**
     * The selected altitude in feet, from either source.
     */
    Object.defineProperty(TargetState.prototype, 'selectedAltitude', {
      get: function() {
        if (this._m_selectedAltitude !== undefined)
          return this._m_selectedAltitude;
        if (this.rawSelectedAltitude != 0) {
          this._m_selectedAltitude = (this.rawSelectedAltitude - 1) * 32;
        }
        return this._m_selectedAltitude;
      }
    });

    /**
     * The altitude selected in the FMS.
     */
    Object.defineProperty(TargetState.prototype, 'selectedAltitudeFms', {
      get: function() {
        if (this._m_selectedAltitudeFms !== undefined)
          return this._m_selectedAltitudeFms;
        if ( ((this.rawSelectedAltitude != 0) && (this.isFromFms)) ) {
          this._m_selectedAltitudeFms = this.selectedAltitude;
        }
        return this._m_selectedAltitudeFms;
      }
    });

    /**
     * The altitude selected on the MCP or FCU.
     */
    Object.defineProperty(TargetState.prototype, 'selectedAltitudeMcp', {
      get: function() {
        if (this._m_selectedAltitudeMcp !== undefined)
          return this._m_selectedAltitudeMcp;
        if ( ((this.rawSelectedAltitude != 0) && (!(this.isFromFms))) ) {
          this._m_selectedAltitudeMcp = this.selectedAltitude;
        }
        return this._m_selectedAltitudeMcp;
      }
    });

    /**
     * The selected heading. The decoding of 180 degrees and more is unconfirmed.
     */
    Object.defineProperty(TargetState.prototype, 'selectedHeading', {
      get: function() {
        if (this._m_selectedHeading !== undefined)
          return this._m_selectedHeading;
        if (this.hasHeading) {
          this._m_selectedHeading = (this.rawHeading * 360.0) / 512.0;
        }
        return this._m_selectedHeading;
      }
    });

    /**
     * Whether the altitude comes from the FMS (1) or from the MCP or FCU (0).
     */

    /**
     * Selected altitude.
     */

    /**
     * Altimeter setting.
     */

    /**
     * Whether the heading is valid.
     */

    /**
     * Selected heading.
     */

    /**
     * Whether the five flags are valid.
     */

    /**
     * Whether the autopilot is engaged.
     */

    /**
     * Whether vertical navigation is engaged.
     */

    /**
     * Whether altitude hold is engaged.
     */

    /**
     * Whether approach mode is engaged.
     */

    /**
     * Whether lateral navigation is engaged.
     */

    /**
     * Not decoded.
     */

    /**
     * Reserved.
     */

    return TargetState;
  })();

  /**
   * Whether there is room for the elements after the state vector.
   */
  Object.defineProperty(UatAdsb.prototype, 'isLong', {
    get: function() {
      if (this._m_isLong !== undefined)
        return this._m_isLong;
      this._m_isLong = this._io.size >= 34;
      return this._m_isLong;
    }
  });

  /**
   * The length in bytes that goes with the payload type.
   */
  Object.defineProperty(UatAdsb.prototype, 'lenExpected', {
    get: function() {
      if (this._m_lenExpected !== undefined)
        return this._m_lenExpected;
      this._m_lenExpected = (this.header.payloadType == 0 ? 18 : 34);
      return this._m_lenExpected;
    }
  });

  /**
   * The payload type and the sender.
   */

  /**
   * Position and motion.
   */

  /**
   * Identity, quality and capabilities.
   */

  /**
   * Reserved.
   */

  /**
   * Reserved.
   */

  /**
   * What the autopilot is set to.
   */

  /**
   * What the autopilot is set to, from a sender before version 2.
   */

  /**
   * The other altitude.
   */

  /**
   * Reserved.
   */

  return UatAdsb;
})();
UatAdsb_.UatAdsb = UatAdsb;
});
