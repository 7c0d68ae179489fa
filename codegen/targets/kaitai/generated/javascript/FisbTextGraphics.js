// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'));
  } else {
    factory(root.FisbTextGraphics || (root.FisbTextGraphics = {}), root.KaitaiStream);
  }
})(typeof self !== 'undefined' ? self : this, function (FisbTextGraphics_, KaitaiStream) {
/**
 * NOTAMs, TFRs, AIRMETs, SIGMETs and their kin (products 8 to 19), as text records or as shapes.
 * 
 * **Unconfirmed:** no document on products 18 and 19 was found; recordings show TFRs in them, in this
 * layout. No recording holds product 9 or 10.
 * @see FIS-B aerodrome and airspace product definitions, revision 4, section 4.1
 */

var FisbTextGraphics = (function() {
  FisbTextGraphics.Condition = Object.freeze({
    PRECIPITATION: 1,
    MIST: 2,
    FOG: 4,
    HAZE: 8,
    SMOKE: 16,
    BLOWING_SNOW: 32,
    CLOUDS: 64,
    DUST: 128,
    ASH: 256,
    UNSPECIFIED: 8388608,

    1: "PRECIPITATION",
    2: "MIST",
    4: "FOG",
    8: "HAZE",
    16: "SMOKE",
    32: "BLOWING_SNOW",
    64: "CLOUDS",
    128: "DUST",
    256: "ASH",
    8388608: "UNSPECIFIED",
  });

  FisbTextGraphics.Hazard = Object.freeze({
    TURBULENCE: 1,
    LOW_LEVEL_WIND_SHEAR: 2,
    SURFACE_WIND: 3,
    ICING: 4,
    FREEZING_LEVEL: 5,
    IFR: 6,
    MOUNTAIN_OBSCURATION: 7,

    1: "TURBULENCE",
    2: "LOW_LEVEL_WIND_SHEAR",
    3: "SURFACE_WIND",
    4: "ICING",
    5: "FREEZING_LEVEL",
    6: "IFR",
    7: "MOUNTAIN_OBSCURATION",
  });

  function FisbTextGraphics(_io, _parent, _root, productId) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;
    this.productId = productId;

    this._read();
  }
  FisbTextGraphics.prototype._read = function() {
    this.recordFormat = this._io.readBitsIntBe(4);
    this.version = this._io.readBitsIntBe(4);
    this.numRecords = this._io.readBitsIntBe(4);
    this.reserved = this._io.readBitsIntBe(4);
    this._io.alignToByte();
    this.rawLocation = this._io.readBytes(3);
    this.referencePoint = this._io.readBitsIntBe(8);
    this._io.alignToByte();
    if (this.recordFormat == 2) {
      this.textRecords = [];
      for (var i = 0; i < this.numRecords; i++) {
        this.textRecords.push(new TextRecord(this._io, this, this._root, this.productId));
      }
    }
    if (this.recordFormat == 8) {
      this.graphicsRecords = [];
      for (var i = 0; i < this.numRecords; i++) {
        this.graphicsRecords.push(new GraphicsRecord(this._io, this, this._root, this.productId, this._io.pos));
      }
    }
    if ( ((this.recordFormat != 2) && (this.recordFormat != 8)) ) {
      this.data = this._io.readBytesFull();
    }
  }

  /**
   * One shape of a report, with the time in which it holds.
   * @see FIS-B aerodrome and airspace product definitions, revision 4, section 6; fisb-decode for later geometries
   */

  var GraphicsRecord = FisbTextGraphics.GraphicsRecord = (function() {
    function GraphicsRecord(_io, _parent, _root, productId, ofsRecord) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;
      this.productId = productId;
      this.ofsRecord = ofsRecord;

      this._read();
    }
    GraphicsRecord.prototype._read = function() {
      this.lenRecord = this._io.readBitsIntBe(10);
      this.reportNumber = this._io.readBitsIntBe(14);
      this.reportYear = this._io.readBitsIntBe(7);
      this.startYearOffset = this._io.readBitsIntBe(2);
      this.endYearOffset = this._io.readBitsIntBe(2);
      this.rawRecordId = this._io.readBitsIntBe(4);
      this.hasLabel = this._io.readBitsIntBe(1) != 0;
      this._io.alignToByte();
      if (this.hasLabel) {
        this.rawLabel = this._io.readBytes(9);
      }
      if (!(this.hasLabel)) {
        this.labelNumber = this._io.readBitsIntBe(16);
      }
      this.hasElement = this._io.readBitsIntBe(1) != 0;
      this.hasQualifier = this._io.readBitsIntBe(1) != 0;
      this.hasParameter = this._io.readBitsIntBe(1) != 0;
      this.rawElement = this._io.readBitsIntBe(5);
      this.objectType = this._io.readBitsIntBe(4);
      this.status = this._io.readBitsIntBe(4);
      if (this.hasQualifier) {
        this.qualifier = this._io.readBitsIntBe(24);
      }
      if (this.hasParameter) {
        this.parameter = this._io.readBitsIntBe(16);
      }
      this.hasEnd = this._io.readBitsIntBe(1) != 0;
      this.hasStart = this._io.readBitsIntBe(1) != 0;
      this.timeFormat = this._io.readBitsIntBe(2);
      this.geometry = this._io.readBitsIntBe(4);
      var _ = this.geometry;
      if (!( ((_ == 0) || (_ == 3) || (_ == 4) || ( ((_ >= 7) && (_ <= 12)) )) )) {
        throw new KaitaiStream.ValidationExprError(this.geometry, this._io, "/types/graphics_record/seq/20");
      }
      this.combining = this._io.readBitsIntBe(2);
      this.rawNumVertices = this._io.readBitsIntBe(6);
      this._io.alignToByte();
      if ( ((this.hasStart) && (this.timeFormat != 0)) ) {
        this.start = new Moment(this._io, this, this._root, this.timeFormat);
      }
      if ( ((this.hasEnd) && (this.timeFormat != 0)) ) {
        this.end = new Moment(this._io, this, this._root, this.timeFormat);
      }
      if ( ((this.isPolygon) || (this.isPoint) || (this.isLine)) ) {
        this.vertices = [];
        for (var i = 0; i < this.numVertices; i++) {
          this.vertices.push(new Vertex(this._io, this, this._root));
        }
      }
      if (this.isPrism) {
        this.prisms = [];
        for (var i = 0; i < this.numPrisms; i++) {
          this.prisms.push(new Prism(this._io, this, this._root));
        }
      }
      this.unused = this._io.readBytes((this.ofsRecord + this.lenRecord) - this._io.pos);
    }

    /**
     * What causes a G-AIRMET's hazard.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'conditions', {
      get: function() {
        if (this._m_conditions !== undefined)
          return this._m_conditions;
        if ( ((this.productId == 14) && (this.hasQualifier)) ) {
          this._m_conditions = this.qualifier;
        }
        return this._m_conditions;
      }
    });

    /**
     * In an airspace, 0 is a TFR. A G-AIRMET's is named by `hazard`.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'element', {
      get: function() {
        if (this._m_element !== undefined)
          return this._m_element;
        if (this.hasElement) {
          this._m_element = this.rawElement;
        }
        return this._m_element;
      }
    });

    /**
     * What a G-AIRMET warns of.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'hazard', {
      get: function() {
        if (this._m_hazard !== undefined)
          return this._m_hazard;
        if ( ((this.productId == 14) && (this.hasElement) && (this.rawElement != 0)) ) {
          this._m_hazard = this.rawElement;
        }
        return this._m_hazard;
      }
    });

    /**
     * Whether altitudes are above ground level, and not above mean sea level.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'isAboveGround', {
      get: function() {
        if (this._m_isAboveGround !== undefined)
          return this._m_isAboveGround;
        this._m_isAboveGround =  ((this.geometry == 4) || (this.geometry == 8) || (this.geometry == 9) || (this.geometry == 12)) ;
        return this._m_isAboveGround;
      }
    });

    /**
     * Whether the shape is a line.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'isLine', {
      get: function() {
        if (this._m_isLine !== undefined)
          return this._m_isLine;
        this._m_isLine =  ((this.geometry == 11) || (this.geometry == 12)) ;
        return this._m_isLine;
      }
    });

    /**
     * Whether the shape is a point.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'isPoint', {
      get: function() {
        if (this._m_isPoint !== undefined)
          return this._m_isPoint;
        this._m_isPoint =  ((this.geometry == 9) || (this.geometry == 10)) ;
        return this._m_isPoint;
      }
    });

    /**
     * Whether the shape is a polygon.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'isPolygon', {
      get: function() {
        if (this._m_isPolygon !== undefined)
          return this._m_isPolygon;
        this._m_isPolygon =  ((this.geometry == 3) || (this.geometry == 4)) ;
        return this._m_isPolygon;
      }
    });

    /**
     * Whether the shape is a circular prism.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'isPrism', {
      get: function() {
        if (this._m_isPrism !== undefined)
          return this._m_isPrism;
        this._m_isPrism =  ((this.geometry == 7) || (this.geometry == 8)) ;
        return this._m_isPrism;
      }
    });

    /**
     * Each vertex of a prism is a whole circle.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'numPrisms', {
      get: function() {
        if (this._m_numPrisms !== undefined)
          return this._m_numPrisms;
        this._m_numPrisms = this.numVertices;
        return this._m_numPrisms;
      }
    });

    /**
     * The number of vertices.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'numVertices', {
      get: function() {
        if (this._m_numVertices !== undefined)
          return this._m_numVertices;
        this._m_numVertices = this.rawNumVertices + 1;
        return this._m_numVertices;
      }
    });

    /**
     * The shape's place in its report, from 1.
     */
    Object.defineProperty(GraphicsRecord.prototype, 'recordId', {
      get: function() {
        if (this._m_recordId !== undefined)
          return this._m_recordId;
        this._m_recordId = this.rawRecordId + 1;
        return this._m_recordId;
      }
    });

    /**
     * The record's length in bytes, this header included.
     */

    /**
     * The report's number.
     */

    /**
     * The report's year; for some products, its month.
     */

    /**
     * How many years after `report_year` the start lies.
     */

    /**
     * How many years after `report_year` the end lies.
     */

    /**
     * The record's ID less 1.
     */

    /**
     * Whether the label is text.
     */

    /**
     * The label in DLAC.
     */

    /**
     * Unused.
     */

    /**
     * Whether the element is valid.
     */

    /**
     * Whether qualifier bits follow.
     */

    /**
     * Whether a parameter follows.
     */

    /**
     * The element.
     */

    /**
     * 0 is an aerodrome and 14 an airspace.
     */

    /**
     * 13 is cancelled and 15 in effect.
     */

    /**
     * The qualifier's bits. Only G-AIRMETs were seen with them.
     */

    /**
     * The parameter.
     */

    /**
     * Whether an end follows.
     */

    /**
     * Whether a start follows.
     */

    /**
     * 0 is no time; 1 month, day, hour and minute; 2 day, hour and minute; 3 hour and minute.
     */

    /**
     * 0 is none; 3 and 4 a polygon (MSL, AGL); 7 and 8 a circular prism (MSL, AGL); 9 and 10 a point (AGL, MSL); 11 and 12 a line (MSL, AGL). Any other makes the frame an error: 1, 2, 5 and 6 are measured from a point of an airport that the frame does not give.
     */

    /**
     * 0 stands alone; 1 adds the shape to the report's other records, and 2 takes it from them.
     */

    /**
     * The number of vertices less 1.
     */

    /**
     * From when the shape holds.
     */

    /**
     * Until when the shape holds.
     */

    /**
     * The shape's vertices.
     */

    /**
     * The shape's vertices.
     */

    /**
     * Passed over, up to the record's end by `len_record`.
     */

    return GraphicsRecord;
  })();

  /**
   * A time in UTC, without its year.
   * @see FIS-B aerodrome and airspace product definitions, revision 4, sections 6.16 and 6.17
   */

  var Moment = FisbTextGraphics.Moment = (function() {
    function Moment(_io, _parent, _root, timeFormat) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;
      this.timeFormat = timeFormat;

      this._read();
    }
    Moment.prototype._read = function() {
      if (this.timeFormat == 1) {
        this.month = this._io.readBitsIntBe(8);
      }
      if (this.timeFormat <= 2) {
        this.day = this._io.readBitsIntBe(8);
      }
      this.hour = this._io.readBitsIntBe(8);
      this.minute = this._io.readBitsIntBe(8);
    }

    /**
     * The month.
     */

    /**
     * The day of the month.
     */

    /**
     * The hour.
     */

    /**
     * The minute.
     */

    return Moment;
  })();

  /**
   * The vertex of a circular prism, with the centres of its bottom and its top.
   * @see FIS-B aerodrome and airspace product definitions, revision 4, section 6.18.7 and table 6-22
   */

  var Prism = FisbTextGraphics.Prism = (function() {
    function Prism(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    Prism.prototype._read = function() {
      this.rawLongitude = this._io.readBitsIntBe(18);
      this.rawLatitude = this._io.readBitsIntBe(18);
      this.rawTopLongitude = this._io.readBitsIntBe(18);
      this.rawTopLatitude = this._io.readBitsIntBe(18);
      this.rawAltitude = this._io.readBitsIntBe(7);
      this.rawTopAltitude = this._io.readBitsIntBe(7);
      this.rawMajorRadius = this._io.readBitsIntBe(9);
      this.rawMinorRadius = this._io.readBitsIntBe(9);
      this.angle = this._io.readBitsIntBe(8);
    }

    /**
     * Altitude; of a prism, that of its bottom.
     */
    Object.defineProperty(Prism.prototype, 'altitude', {
      get: function() {
        if (this._m_altitude !== undefined)
          return this._m_altitude;
        this._m_altitude = this.rawAltitude * 500;
        return this._m_altitude;
      }
    });

    /**
     * Latitude, north positive.
     */
    Object.defineProperty(Prism.prototype, 'latitude', {
      get: function() {
        if (this._m_latitude !== undefined)
          return this._m_latitude;
        this._m_latitude = ((this.rawLatitude - (this.rawLatitude >= 131072 ? 262144 : 0)) * 360.0) / 262144.0;
        return this._m_latitude;
      }
    });

    /**
     * Longitude, east positive.
     */
    Object.defineProperty(Prism.prototype, 'longitude', {
      get: function() {
        if (this._m_longitude !== undefined)
          return this._m_longitude;
        this._m_longitude = ((this.rawLongitude - (this.rawLongitude >= 131072 ? 262144 : 0)) * 360.0) / 262144.0;
        return this._m_longitude;
      }
    });

    /**
     * A prism's first radius, along the longitude.
     */
    Object.defineProperty(Prism.prototype, 'majorRadius', {
      get: function() {
        if (this._m_majorRadius !== undefined)
          return this._m_majorRadius;
        this._m_majorRadius = this.rawMajorRadius / 5.0;
        return this._m_majorRadius;
      }
    });

    /**
     * A prism's second radius, along the latitude.
     */
    Object.defineProperty(Prism.prototype, 'minorRadius', {
      get: function() {
        if (this._m_minorRadius !== undefined)
          return this._m_minorRadius;
        this._m_minorRadius = this.rawMinorRadius / 5.0;
        return this._m_minorRadius;
      }
    });

    /**
     * The altitude of a prism's top.
     */
    Object.defineProperty(Prism.prototype, 'topAltitude', {
      get: function() {
        if (this._m_topAltitude !== undefined)
          return this._m_topAltitude;
        this._m_topAltitude = this.rawTopAltitude * 500;
        return this._m_topAltitude;
      }
    });

    /**
     * The latitude of a prism's top.
     */
    Object.defineProperty(Prism.prototype, 'topLatitude', {
      get: function() {
        if (this._m_topLatitude !== undefined)
          return this._m_topLatitude;
        this._m_topLatitude = ((this.rawTopLatitude - (this.rawTopLatitude >= 131072 ? 262144 : 0)) * 360.0) / 262144.0;
        return this._m_topLatitude;
      }
    });

    /**
     * The longitude of a prism's top.
     */
    Object.defineProperty(Prism.prototype, 'topLongitude', {
      get: function() {
        if (this._m_topLongitude !== undefined)
          return this._m_topLongitude;
        this._m_topLongitude = ((this.rawTopLongitude - (this.rawTopLongitude >= 131072 ? 262144 : 0)) * 360.0) / 262144.0;
        return this._m_topLongitude;
      }
    });

    /**
     * The bottom's longitude in two's complement.
     */

    /**
     * The bottom's latitude in two's complement.
     */

    /**
     * The top's longitude in two's complement.
     */

    /**
     * The top's latitude in two's complement.
     */

    /**
     * The bottom's altitude.
     */

    /**
     * The top's altitude.
     */

    /**
     * The major radius.
     */

    /**
     * The minor radius.
     */

    /**
     * How far a prism's axes are turned, clockwise from magnetic north.
     */

    return Prism;
  })();

  /**
   * The text of one report.
   * @see FIS-B aerodrome and airspace product definitions, revision 4, section 5
   */

  var TextRecord = FisbTextGraphics.TextRecord = (function() {
    function TextRecord(_io, _parent, _root, productId) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;
      this.productId = productId;

      this._read();
    }
    TextRecord.prototype._read = function() {
      this.lenRecord = this._io.readBitsIntBe(16);
      this.reportNumber = this._io.readBitsIntBe(14);
      this.reportYear = this._io.readBitsIntBe(7);
      this.active = this._io.readBitsIntBe(1) != 0;
      this.reserved = this._io.readBitsIntBe(2);
      this._io.alignToByte();
      if (this.active) {
        this.rawText = this._io.readBytes(this.lenRawText);
      }
      if (!(this.active)) {
        this.unused = this._io.readBytes(this.lenUnused);
      }
    }

    /**
     * The record's length after its header.
     */
    Object.defineProperty(TextRecord.prototype, 'lenRawText', {
      get: function() {
        if (this._m_lenRawText !== undefined)
          return this._m_lenRawText;
        this._m_lenRawText = ( (( ((this.productId == 18) || (this.productId == 19)) ) && (this._io.pos == this._io.size))  ? 0 : (this.lenRecord - 5));
        return this._m_lenRawText;
      }
    });

    /**
     * The same, in a cancelled report.
     */
    Object.defineProperty(TextRecord.prototype, 'lenUnused', {
      get: function() {
        if (this._m_lenUnused !== undefined)
          return this._m_lenUnused;
        this._m_lenUnused = this.lenRawText;
        return this._m_lenUnused;
      }
    });

    /**
     * The record's length in bytes, this header included. In products 18 and 19, a record that only says that its report holds keeps the length of the whole text, and ends the frame without it.
     */

    /**
     * The report's number.
     */

    /**
     * The report's year; for some products, its month.
     */

    /**
     * False when the report is cancelled.
     */

    /**
     * Reserved.
     */

    /**
     * The text in DLAC, up to the record's end.
     */

    /**
     * Passed over, up to the record's end. A cancelled report has no text.
     */

    return TextRecord;
  })();

  /**
   * A point of a polygon or line, or a point alone.
   * @see FIS-B aerodrome and airspace product definitions, revision 4, section 6.18.4 and table 6-22
   */

  var Vertex = FisbTextGraphics.Vertex = (function() {
    function Vertex(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    Vertex.prototype._read = function() {
      this.rawLongitude = this._io.readBitsIntBe(19);
      this.rawLatitude = this._io.readBitsIntBe(19);
      this.rawAltitude = this._io.readBitsIntBe(10);
    }

    /**
     * Altitude; of a prism, that of its bottom.
     */
    Object.defineProperty(Vertex.prototype, 'altitude', {
      get: function() {
        if (this._m_altitude !== undefined)
          return this._m_altitude;
        this._m_altitude = this.rawAltitude * 100;
        return this._m_altitude;
      }
    });

    /**
     * Latitude, north positive.
     */
    Object.defineProperty(Vertex.prototype, 'latitude', {
      get: function() {
        if (this._m_latitude !== undefined)
          return this._m_latitude;
        this._m_latitude = ((this.rawLatitude - (this.rawLatitude >= 262144 ? 524288 : 0)) * 360.0) / 524288.0;
        return this._m_latitude;
      }
    });

    /**
     * Longitude, east positive.
     */
    Object.defineProperty(Vertex.prototype, 'longitude', {
      get: function() {
        if (this._m_longitude !== undefined)
          return this._m_longitude;
        this._m_longitude = ((this.rawLongitude - (this.rawLongitude >= 262144 ? 524288 : 0)) * 360.0) / 524288.0;
        return this._m_longitude;
      }
    });

    /**
     * Longitude in two's complement.
     */

    /**
     * Latitude in two's complement.
     */

    /**
     * Altitude.
     */

    return Vertex;
  })();

  /**
   * 2 is text and 8 is graphics.
   */

  /**
   * The product's version.
   */

  /**
   * The number of records.
   */

  /**
   * Reserved.
   */

  /**
   * The location in DLAC.
   */

  /**
   * The records' reference point.
   */

  /**
   * The product's records.
   */

  /**
   * The product's records.
   */

  /**
   * The bytes of records in an unknown format.
   */

  return FisbTextGraphics;
})();
FisbTextGraphics_.FisbTextGraphics = FisbTextGraphics;
});
