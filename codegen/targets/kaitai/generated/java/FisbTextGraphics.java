// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.util.Map;
import java.util.HashMap;
import java.util.ArrayList;
import java.util.List;


/**
 * NOTAMs, TFRs, AIRMETs, SIGMETs and their kin (products 8 to 19), as text records or as shapes.
 * 
 * **Unconfirmed:** no document on products 18 and 19 was found; recordings show TFRs in them, in this
 * layout. No recording holds product 9 or 10.
 * @see "FIS-B aerodrome and airspace product definitions, revision 4, section 4.1"
 */
public class FisbTextGraphics extends KaitaiStruct {

    public enum Condition {
        PRECIPITATION(1),
        MIST(2),
        FOG(4),
        HAZE(8),
        SMOKE(16),
        BLOWING_SNOW(32),
        CLOUDS(64),
        DUST(128),
        ASH(256),
        UNSPECIFIED(8388608);

        private final long id;
        Condition(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, Condition> byId = new HashMap<Long, Condition>(10);
        static {
            for (Condition e : Condition.values())
                byId.put(e.id(), e);
        }
        public static Condition byId(long id) { return byId.get(id); }
    }

    public enum Hazard {
        TURBULENCE(1),
        LOW_LEVEL_WIND_SHEAR(2),
        SURFACE_WIND(3),
        ICING(4),
        FREEZING_LEVEL(5),
        IFR(6),
        MOUNTAIN_OBSCURATION(7);

        private final long id;
        Hazard(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, Hazard> byId = new HashMap<Long, Hazard>(7);
        static {
            for (Hazard e : Hazard.values())
                byId.put(e.id(), e);
        }
        public static Hazard byId(long id) { return byId.get(id); }
    }

    public FisbTextGraphics(KaitaiStream _io, int productId) {
        this(_io, null, null, productId);
    }

    public FisbTextGraphics(KaitaiStream _io, KaitaiStruct _parent, int productId) {
        this(_io, _parent, null, productId);
    }

    public FisbTextGraphics(KaitaiStream _io, KaitaiStruct _parent, FisbTextGraphics _root, int productId) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        this.productId = productId;
        _read();
    }
    private void _read() {
        this.recordFormat = this._io.readBitsIntBe(4);
        this.version = this._io.readBitsIntBe(4);
        this.numRecords = this._io.readBitsIntBe(4);
        this.reserved = this._io.readBitsIntBe(4);
        this.rawLocation = this._io.readBytes(3);
        this.referencePoint = this._io.readBitsIntBe(8);
        if (recordFormat() == 2) {
            this.textRecords = new ArrayList<TextRecord>();
            for (int i = 0; i < ((Number) (numRecords())).intValue(); i++) {
                this.textRecords.add(new TextRecord(this._io, this, _root, productId()));
            }
        }
        if (recordFormat() == 8) {
            this.graphicsRecords = new ArrayList<GraphicsRecord>();
            for (int i = 0; i < ((Number) (numRecords())).intValue(); i++) {
                this.graphicsRecords.add(new GraphicsRecord(this._io, this, _root, productId(), ((Number) (_io().pos())).intValue()));
            }
        }
        if ( ((recordFormat() != 2) && (recordFormat() != 8)) ) {
            this.data = this._io.readBytesFull();
        }
    }

    public void _fetchInstances() {
        if (recordFormat() == 2) {
            for (int i = 0; i < this.textRecords.size(); i++) {
                this.textRecords.get(((Number) (i)).intValue())._fetchInstances();
            }
        }
        if (recordFormat() == 8) {
            for (int i = 0; i < this.graphicsRecords.size(); i++) {
                this.graphicsRecords.get(((Number) (i)).intValue())._fetchInstances();
            }
        }
        if ( ((recordFormat() != 2) && (recordFormat() != 8)) ) {
        }
    }

    /**
     * One shape of a report, with the time in which it holds.
     * @see "FIS-B aerodrome and airspace product definitions, revision 4, section 6; fisb-decode for later geometries"
     */
    public static class GraphicsRecord extends KaitaiStruct {

        public GraphicsRecord(KaitaiStream _io, int productId, int ofsRecord) {
            this(_io, null, null, productId, ofsRecord);
        }

        public GraphicsRecord(KaitaiStream _io, FisbTextGraphics _parent, int productId, int ofsRecord) {
            this(_io, _parent, null, productId, ofsRecord);
        }

        public GraphicsRecord(KaitaiStream _io, FisbTextGraphics _parent, FisbTextGraphics _root, int productId, int ofsRecord) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            this.productId = productId;
            this.ofsRecord = ofsRecord;
            _read();
        }
        private void _read() {
            this.lenRecord = this._io.readBitsIntBe(10);
            this.reportNumber = this._io.readBitsIntBe(14);
            this.reportYear = this._io.readBitsIntBe(7);
            this.startYearOffset = this._io.readBitsIntBe(2);
            this.endYearOffset = this._io.readBitsIntBe(2);
            this.rawRecordId = this._io.readBitsIntBe(4);
            this.hasLabel = this._io.readBitsIntBe(1) != 0;
            if (hasLabel()) {
                this.rawLabel = this._io.readBytes(9);
            }
            if (!(hasLabel())) {
                this.labelNumber = this._io.readBitsIntBe(16);
            }
            this.hasElement = this._io.readBitsIntBe(1) != 0;
            this.hasQualifier = this._io.readBitsIntBe(1) != 0;
            this.hasParameter = this._io.readBitsIntBe(1) != 0;
            this.rawElement = this._io.readBitsIntBe(5);
            this.objectType = this._io.readBitsIntBe(4);
            this.status = this._io.readBitsIntBe(4);
            if (hasQualifier()) {
                this.qualifier = this._io.readBitsIntBe(24);
            }
            if (hasParameter()) {
                this.parameter = this._io.readBitsIntBe(16);
            }
            this.hasEnd = this._io.readBitsIntBe(1) != 0;
            this.hasStart = this._io.readBitsIntBe(1) != 0;
            this.timeFormat = this._io.readBitsIntBe(2);
            this.geometry = this._io.readBitsIntBe(4);
            {
                long _it = this.geometry;
                if (!( ((_it == 0) || (_it == 3) || (_it == 4) || ( ((_it >= 7) && (_it <= 12)) )) )) {
                    throw new KaitaiStream.ValidationExprError(this.geometry, this._io, "/types/graphics_record/seq/20");
                }
            }
            this.combining = this._io.readBitsIntBe(2);
            this.rawNumVertices = this._io.readBitsIntBe(6);
            if ( ((hasStart()) && (timeFormat() != 0)) ) {
                this.start = new Moment(this._io, this, _root, ((Number) (timeFormat())).intValue());
            }
            if ( ((hasEnd()) && (timeFormat() != 0)) ) {
                this.end = new Moment(this._io, this, _root, ((Number) (timeFormat())).intValue());
            }
            if ( ((isPolygon()) || (isPoint()) || (isLine())) ) {
                this.vertices = new ArrayList<Vertex>();
                for (int i = 0; i < numVertices(); i++) {
                    this.vertices.add(new Vertex(this._io, this, _root));
                }
            }
            if (isPrism()) {
                this.prisms = new ArrayList<Prism>();
                for (int i = 0; i < numPrisms(); i++) {
                    this.prisms.add(new Prism(this._io, this, _root));
                }
            }
            this.unused = this._io.readBytes((ofsRecord() + ((Number) (lenRecord())).intValue()) - ((Number) (_io().pos())).intValue());
        }

        public void _fetchInstances() {
            if (hasLabel()) {
            }
            if (!(hasLabel())) {
            }
            if (hasQualifier()) {
            }
            if (hasParameter()) {
            }
            if ( ((hasStart()) && (timeFormat() != 0)) ) {
                this.start._fetchInstances();
            }
            if ( ((hasEnd()) && (timeFormat() != 0)) ) {
                this.end._fetchInstances();
            }
            if ( ((isPolygon()) || (isPoint()) || (isLine())) ) {
                for (int i = 0; i < this.vertices.size(); i++) {
                    this.vertices.get(((Number) (i)).intValue())._fetchInstances();
                }
            }
            if (isPrism()) {
                for (int i = 0; i < this.prisms.size(); i++) {
                    this.prisms.get(((Number) (i)).intValue())._fetchInstances();
                }
            }
        }
        private Integer conditions;

        /**
         * What causes a G-AIRMET's hazard.
         */
        public Integer conditions() {
            if (this.conditions != null)
                return this.conditions;
            if ( ((productId() == 14) && (hasQualifier())) ) {
                this.conditions = ((Number) (((Number) (qualifier())).intValue())).intValue();
            }
            return this.conditions;
        }
        private Integer element;

        /**
         * In an airspace, 0 is a TFR. A G-AIRMET's is named by `hazard`.
         */
        public Integer element() {
            if (this.element != null)
                return this.element;
            if (hasElement()) {
                this.element = ((Number) (((Number) (rawElement())).intValue())).intValue();
            }
            return this.element;
        }
        private Integer hazard;

        /**
         * What a G-AIRMET warns of.
         */
        public Integer hazard() {
            if (this.hazard != null)
                return this.hazard;
            if ( ((productId() == 14) && (hasElement()) && (rawElement() != 0)) ) {
                this.hazard = ((Number) (((Number) (rawElement())).intValue())).intValue();
            }
            return this.hazard;
        }
        private Boolean isAboveGround;

        /**
         * Whether altitudes are above ground level, and not above mean sea level.
         */
        public Boolean isAboveGround() {
            if (this.isAboveGround != null)
                return this.isAboveGround;
            this.isAboveGround =  ((geometry() == 4) || (geometry() == 8) || (geometry() == 9) || (geometry() == 12)) ;
            return this.isAboveGround;
        }
        private Boolean isLine;

        /**
         * Whether the shape is a line.
         */
        public Boolean isLine() {
            if (this.isLine != null)
                return this.isLine;
            this.isLine =  ((geometry() == 11) || (geometry() == 12)) ;
            return this.isLine;
        }
        private Boolean isPoint;

        /**
         * Whether the shape is a point.
         */
        public Boolean isPoint() {
            if (this.isPoint != null)
                return this.isPoint;
            this.isPoint =  ((geometry() == 9) || (geometry() == 10)) ;
            return this.isPoint;
        }
        private Boolean isPolygon;

        /**
         * Whether the shape is a polygon.
         */
        public Boolean isPolygon() {
            if (this.isPolygon != null)
                return this.isPolygon;
            this.isPolygon =  ((geometry() == 3) || (geometry() == 4)) ;
            return this.isPolygon;
        }
        private Boolean isPrism;

        /**
         * Whether the shape is a circular prism.
         */
        public Boolean isPrism() {
            if (this.isPrism != null)
                return this.isPrism;
            this.isPrism =  ((geometry() == 7) || (geometry() == 8)) ;
            return this.isPrism;
        }
        private Integer numPrisms;

        /**
         * Each vertex of a prism is a whole circle.
         */
        public Integer numPrisms() {
            if (this.numPrisms != null)
                return this.numPrisms;
            this.numPrisms = ((Number) (numVertices())).intValue();
            return this.numPrisms;
        }
        private Integer numVertices;

        /**
         * The number of vertices.
         */
        public Integer numVertices() {
            if (this.numVertices != null)
                return this.numVertices;
            this.numVertices = ((Number) (((Number) (rawNumVertices())).intValue() + 1)).intValue();
            return this.numVertices;
        }
        private Integer recordId;

        /**
         * The shape's place in its report, from 1.
         */
        public Integer recordId() {
            if (this.recordId != null)
                return this.recordId;
            this.recordId = ((Number) (((Number) (rawRecordId())).intValue() + 1)).intValue();
            return this.recordId;
        }
        private long lenRecord;
        private long reportNumber;
        private long reportYear;
        private long startYearOffset;
        private long endYearOffset;
        private long rawRecordId;
        private boolean hasLabel;
        private byte[] rawLabel;
        private Long labelNumber;
        private boolean hasElement;
        private boolean hasQualifier;
        private boolean hasParameter;
        private long rawElement;
        private long objectType;
        private long status;
        private Long qualifier;
        private Long parameter;
        private boolean hasEnd;
        private boolean hasStart;
        private long timeFormat;
        private long geometry;
        private long combining;
        private long rawNumVertices;
        private Moment start;
        private Moment end;
        private List<Vertex> vertices;
        private List<Prism> prisms;
        private byte[] unused;
        private int productId;
        private int ofsRecord;
        private FisbTextGraphics _root;
        private FisbTextGraphics _parent;

        /**
         * The record's length in bytes, this header included.
         */
        public long lenRecord() { return lenRecord; }

        /**
         * The report's number.
         */
        public long reportNumber() { return reportNumber; }

        /**
         * The report's year; for some products, its month.
         */
        public long reportYear() { return reportYear; }

        /**
         * How many years after `report_year` the start lies.
         */
        public long startYearOffset() { return startYearOffset; }

        /**
         * How many years after `report_year` the end lies.
         */
        public long endYearOffset() { return endYearOffset; }

        /**
         * The record's ID less 1.
         */
        public long rawRecordId() { return rawRecordId; }

        /**
         * Whether the label is text.
         */
        public boolean hasLabel() { return hasLabel; }

        /**
         * The label in DLAC.
         */
        public byte[] rawLabel() { return rawLabel; }

        /**
         * Unused.
         */
        public Long labelNumber() { return labelNumber; }

        /**
         * Whether the element is valid.
         */
        public boolean hasElement() { return hasElement; }

        /**
         * Whether qualifier bits follow.
         */
        public boolean hasQualifier() { return hasQualifier; }

        /**
         * Whether a parameter follows.
         */
        public boolean hasParameter() { return hasParameter; }

        /**
         * The element.
         */
        public long rawElement() { return rawElement; }

        /**
         * 0 is an aerodrome and 14 an airspace.
         */
        public long objectType() { return objectType; }

        /**
         * 13 is cancelled and 15 in effect.
         */
        public long status() { return status; }

        /**
         * The qualifier's bits. Only G-AIRMETs were seen with them.
         */
        public Long qualifier() { return qualifier; }

        /**
         * The parameter.
         */
        public Long parameter() { return parameter; }

        /**
         * Whether an end follows.
         */
        public boolean hasEnd() { return hasEnd; }

        /**
         * Whether a start follows.
         */
        public boolean hasStart() { return hasStart; }

        /**
         * 0 is no time; 1 month, day, hour and minute; 2 day, hour and minute; 3 hour and minute.
         */
        public long timeFormat() { return timeFormat; }

        /**
         * 0 is none; 3 and 4 a polygon (MSL, AGL); 7 and 8 a circular prism (MSL, AGL); 9 and 10 a point (AGL, MSL); 11 and 12 a line (MSL, AGL). Any other makes the frame an error: 1, 2, 5 and 6 are measured from a point of an airport that the frame does not give.
         */
        public long geometry() { return geometry; }

        /**
         * 0 stands alone; 1 adds the shape to the report's other records, and 2 takes it from them.
         */
        public long combining() { return combining; }

        /**
         * The number of vertices less 1.
         */
        public long rawNumVertices() { return rawNumVertices; }

        /**
         * From when the shape holds.
         */
        public Moment start() { return start; }

        /**
         * Until when the shape holds.
         */
        public Moment end() { return end; }

        /**
         * The shape's vertices.
         */
        public List<Vertex> vertices() { return vertices; }

        /**
         * The shape's vertices.
         */
        public List<Prism> prisms() { return prisms; }

        /**
         * Passed over, up to the record's end by `len_record`.
         */
        public byte[] unused() { return unused; }
        public int productId() { return productId; }
        public int ofsRecord() { return ofsRecord; }
        public FisbTextGraphics _root() { return _root; }
        public FisbTextGraphics _parent() { return _parent; }
    }

    /**
     * A time in UTC, without its year.
     * @see "FIS-B aerodrome and airspace product definitions, revision 4, sections 6.16 and 6.17"
     */
    public static class Moment extends KaitaiStruct {

        public Moment(KaitaiStream _io, int timeFormat) {
            this(_io, null, null, timeFormat);
        }

        public Moment(KaitaiStream _io, FisbTextGraphics.GraphicsRecord _parent, int timeFormat) {
            this(_io, _parent, null, timeFormat);
        }

        public Moment(KaitaiStream _io, FisbTextGraphics.GraphicsRecord _parent, FisbTextGraphics _root, int timeFormat) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            this.timeFormat = timeFormat;
            _read();
        }
        private void _read() {
            if (timeFormat() == 1) {
                this.month = this._io.readBitsIntBe(8);
            }
            if (timeFormat() <= 2) {
                this.day = this._io.readBitsIntBe(8);
            }
            this.hour = this._io.readBitsIntBe(8);
            this.minute = this._io.readBitsIntBe(8);
        }

        public void _fetchInstances() {
            if (timeFormat() == 1) {
            }
            if (timeFormat() <= 2) {
            }
        }
        private Long month;
        private Long day;
        private long hour;
        private long minute;
        private int timeFormat;
        private FisbTextGraphics _root;
        private FisbTextGraphics.GraphicsRecord _parent;

        /**
         * The month.
         */
        public Long month() { return month; }

        /**
         * The day of the month.
         */
        public Long day() { return day; }

        /**
         * The hour.
         */
        public long hour() { return hour; }

        /**
         * The minute.
         */
        public long minute() { return minute; }
        public int timeFormat() { return timeFormat; }
        public FisbTextGraphics _root() { return _root; }
        public FisbTextGraphics.GraphicsRecord _parent() { return _parent; }
    }

    /**
     * The vertex of a circular prism, with the centres of its bottom and its top.
     * @see "FIS-B aerodrome and airspace product definitions, revision 4, section 6.18.7 and table 6-22"
     */
    public static class Prism extends KaitaiStruct {
        public static Prism fromFile(String fileName) throws IOException {
            return new Prism(new ByteBufferKaitaiStream(fileName));
        }

        public Prism(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Prism(KaitaiStream _io, FisbTextGraphics.GraphicsRecord _parent) {
            this(_io, _parent, null);
        }

        public Prism(KaitaiStream _io, FisbTextGraphics.GraphicsRecord _parent, FisbTextGraphics _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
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

        public void _fetchInstances() {
        }
        private Integer altitude;

        /**
         * Altitude; of a prism, that of its bottom.
         */
        public Integer altitude() {
            if (this.altitude != null)
                return this.altitude;
            this.altitude = ((Number) (((Number) (rawAltitude())).intValue() * 500)).intValue();
            return this.altitude;
        }
        private Double latitude;

        /**
         * Latitude, north positive.
         */
        public Double latitude() {
            if (this.latitude != null)
                return this.latitude;
            this.latitude = ((Number) ((((Number) (((Number) (rawLatitude())).intValue() - ((Number) ((rawLatitude() >= 131072 ? 262144 : 0))).intValue())).doubleValue() * 360.0) / 262144.0)).doubleValue();
            return this.latitude;
        }
        private Double longitude;

        /**
         * Longitude, east positive.
         */
        public Double longitude() {
            if (this.longitude != null)
                return this.longitude;
            this.longitude = ((Number) ((((Number) (((Number) (rawLongitude())).intValue() - ((Number) ((rawLongitude() >= 131072 ? 262144 : 0))).intValue())).doubleValue() * 360.0) / 262144.0)).doubleValue();
            return this.longitude;
        }
        private Double majorRadius;

        /**
         * A prism's first radius, along the longitude.
         */
        public Double majorRadius() {
            if (this.majorRadius != null)
                return this.majorRadius;
            this.majorRadius = ((Number) (((Number) (rawMajorRadius())).doubleValue() / 5.0)).doubleValue();
            return this.majorRadius;
        }
        private Double minorRadius;

        /**
         * A prism's second radius, along the latitude.
         */
        public Double minorRadius() {
            if (this.minorRadius != null)
                return this.minorRadius;
            this.minorRadius = ((Number) (((Number) (rawMinorRadius())).doubleValue() / 5.0)).doubleValue();
            return this.minorRadius;
        }
        private Integer topAltitude;

        /**
         * The altitude of a prism's top.
         */
        public Integer topAltitude() {
            if (this.topAltitude != null)
                return this.topAltitude;
            this.topAltitude = ((Number) (((Number) (rawTopAltitude())).intValue() * 500)).intValue();
            return this.topAltitude;
        }
        private Double topLatitude;

        /**
         * The latitude of a prism's top.
         */
        public Double topLatitude() {
            if (this.topLatitude != null)
                return this.topLatitude;
            this.topLatitude = ((Number) ((((Number) (((Number) (rawTopLatitude())).intValue() - ((Number) ((rawTopLatitude() >= 131072 ? 262144 : 0))).intValue())).doubleValue() * 360.0) / 262144.0)).doubleValue();
            return this.topLatitude;
        }
        private Double topLongitude;

        /**
         * The longitude of a prism's top.
         */
        public Double topLongitude() {
            if (this.topLongitude != null)
                return this.topLongitude;
            this.topLongitude = ((Number) ((((Number) (((Number) (rawTopLongitude())).intValue() - ((Number) ((rawTopLongitude() >= 131072 ? 262144 : 0))).intValue())).doubleValue() * 360.0) / 262144.0)).doubleValue();
            return this.topLongitude;
        }
        private long rawLongitude;
        private long rawLatitude;
        private long rawTopLongitude;
        private long rawTopLatitude;
        private long rawAltitude;
        private long rawTopAltitude;
        private long rawMajorRadius;
        private long rawMinorRadius;
        private long angle;
        private FisbTextGraphics _root;
        private FisbTextGraphics.GraphicsRecord _parent;

        /**
         * The bottom's longitude in two's complement.
         */
        public long rawLongitude() { return rawLongitude; }

        /**
         * The bottom's latitude in two's complement.
         */
        public long rawLatitude() { return rawLatitude; }

        /**
         * The top's longitude in two's complement.
         */
        public long rawTopLongitude() { return rawTopLongitude; }

        /**
         * The top's latitude in two's complement.
         */
        public long rawTopLatitude() { return rawTopLatitude; }

        /**
         * The bottom's altitude.
         */
        public long rawAltitude() { return rawAltitude; }

        /**
         * The top's altitude.
         */
        public long rawTopAltitude() { return rawTopAltitude; }

        /**
         * The major radius.
         */
        public long rawMajorRadius() { return rawMajorRadius; }

        /**
         * The minor radius.
         */
        public long rawMinorRadius() { return rawMinorRadius; }

        /**
         * How far a prism's axes are turned, clockwise from magnetic north.
         */
        public long angle() { return angle; }
        public FisbTextGraphics _root() { return _root; }
        public FisbTextGraphics.GraphicsRecord _parent() { return _parent; }
    }

    /**
     * The text of one report.
     * @see "FIS-B aerodrome and airspace product definitions, revision 4, section 5"
     */
    public static class TextRecord extends KaitaiStruct {

        public TextRecord(KaitaiStream _io, int productId) {
            this(_io, null, null, productId);
        }

        public TextRecord(KaitaiStream _io, FisbTextGraphics _parent, int productId) {
            this(_io, _parent, null, productId);
        }

        public TextRecord(KaitaiStream _io, FisbTextGraphics _parent, FisbTextGraphics _root, int productId) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            this.productId = productId;
            _read();
        }
        private void _read() {
            this.lenRecord = this._io.readBitsIntBe(16);
            this.reportNumber = this._io.readBitsIntBe(14);
            this.reportYear = this._io.readBitsIntBe(7);
            this.active = this._io.readBitsIntBe(1) != 0;
            this.reserved = this._io.readBitsIntBe(2);
            if (active()) {
                this.rawText = this._io.readBytes(lenRawText());
            }
            if (!(active())) {
                this.unused = this._io.readBytes(lenUnused());
            }
        }

        public void _fetchInstances() {
            if (active()) {
            }
            if (!(active())) {
            }
        }
        private Integer lenRawText;

        /**
         * The record's length after its header.
         */
        public Integer lenRawText() {
            if (this.lenRawText != null)
                return this.lenRawText;
            this.lenRawText = ((Number) (((Number) (( (( ((productId() == 18) || (productId() == 19)) ) && (_io().pos() == _io().size()))  ? ((int) 0) : ((Number) (((Number) (lenRecord())).intValue() - 5)).intValue()))).intValue())).intValue();
            return this.lenRawText;
        }
        private Integer lenUnused;

        /**
         * The same, in a cancelled report.
         */
        public Integer lenUnused() {
            if (this.lenUnused != null)
                return this.lenUnused;
            this.lenUnused = ((Number) (lenRawText())).intValue();
            return this.lenUnused;
        }
        private long lenRecord;
        private long reportNumber;
        private long reportYear;
        private boolean active;
        private long reserved;
        private byte[] rawText;
        private byte[] unused;
        private int productId;
        private FisbTextGraphics _root;
        private FisbTextGraphics _parent;

        /**
         * The record's length in bytes, this header included. In products 18 and 19, a record that only says that its report holds keeps the length of the whole text, and ends the frame without it.
         */
        public long lenRecord() { return lenRecord; }

        /**
         * The report's number.
         */
        public long reportNumber() { return reportNumber; }

        /**
         * The report's year; for some products, its month.
         */
        public long reportYear() { return reportYear; }

        /**
         * False when the report is cancelled.
         */
        public boolean active() { return active; }

        /**
         * Reserved.
         */
        public long reserved() { return reserved; }

        /**
         * The text in DLAC, up to the record's end.
         */
        public byte[] rawText() { return rawText; }

        /**
         * Passed over, up to the record's end. A cancelled report has no text.
         */
        public byte[] unused() { return unused; }
        public int productId() { return productId; }
        public FisbTextGraphics _root() { return _root; }
        public FisbTextGraphics _parent() { return _parent; }
    }

    /**
     * A point of a polygon or line, or a point alone.
     * @see "FIS-B aerodrome and airspace product definitions, revision 4, section 6.18.4 and table 6-22"
     */
    public static class Vertex extends KaitaiStruct {
        public static Vertex fromFile(String fileName) throws IOException {
            return new Vertex(new ByteBufferKaitaiStream(fileName));
        }

        public Vertex(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Vertex(KaitaiStream _io, FisbTextGraphics.GraphicsRecord _parent) {
            this(_io, _parent, null);
        }

        public Vertex(KaitaiStream _io, FisbTextGraphics.GraphicsRecord _parent, FisbTextGraphics _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.rawLongitude = this._io.readBitsIntBe(19);
            this.rawLatitude = this._io.readBitsIntBe(19);
            this.rawAltitude = this._io.readBitsIntBe(10);
        }

        public void _fetchInstances() {
        }
        private Integer altitude;

        /**
         * Altitude; of a prism, that of its bottom.
         */
        public Integer altitude() {
            if (this.altitude != null)
                return this.altitude;
            this.altitude = ((Number) (((Number) (rawAltitude())).intValue() * 100)).intValue();
            return this.altitude;
        }
        private Double latitude;

        /**
         * Latitude, north positive.
         */
        public Double latitude() {
            if (this.latitude != null)
                return this.latitude;
            this.latitude = ((Number) ((((Number) (((Number) (rawLatitude())).intValue() - ((Number) ((rawLatitude() >= 262144 ? 524288 : 0))).intValue())).doubleValue() * 360.0) / 524288.0)).doubleValue();
            return this.latitude;
        }
        private Double longitude;

        /**
         * Longitude, east positive.
         */
        public Double longitude() {
            if (this.longitude != null)
                return this.longitude;
            this.longitude = ((Number) ((((Number) (((Number) (rawLongitude())).intValue() - ((Number) ((rawLongitude() >= 262144 ? 524288 : 0))).intValue())).doubleValue() * 360.0) / 524288.0)).doubleValue();
            return this.longitude;
        }
        private long rawLongitude;
        private long rawLatitude;
        private long rawAltitude;
        private FisbTextGraphics _root;
        private FisbTextGraphics.GraphicsRecord _parent;

        /**
         * Longitude in two's complement.
         */
        public long rawLongitude() { return rawLongitude; }

        /**
         * Latitude in two's complement.
         */
        public long rawLatitude() { return rawLatitude; }

        /**
         * Altitude.
         */
        public long rawAltitude() { return rawAltitude; }
        public FisbTextGraphics _root() { return _root; }
        public FisbTextGraphics.GraphicsRecord _parent() { return _parent; }
    }
    private long recordFormat;
    private long version;
    private long numRecords;
    private long reserved;
    private byte[] rawLocation;
    private long referencePoint;
    private List<TextRecord> textRecords;
    private List<GraphicsRecord> graphicsRecords;
    private byte[] data;
    private int productId;
    private FisbTextGraphics _root;
    private KaitaiStruct _parent;

    /**
     * 2 is text and 8 is graphics.
     */
    public long recordFormat() { return recordFormat; }

    /**
     * The product's version.
     */
    public long version() { return version; }

    /**
     * The number of records.
     */
    public long numRecords() { return numRecords; }

    /**
     * Reserved.
     */
    public long reserved() { return reserved; }

    /**
     * The location in DLAC.
     */
    public byte[] rawLocation() { return rawLocation; }

    /**
     * The records' reference point.
     */
    public long referencePoint() { return referencePoint; }

    /**
     * The product's records.
     */
    public List<TextRecord> textRecords() { return textRecords; }

    /**
     * The product's records.
     */
    public List<GraphicsRecord> graphicsRecords() { return graphicsRecords; }

    /**
     * The bytes of records in an unknown format.
     */
    public byte[] data() { return data; }
    public int productId() { return productId; }
    public FisbTextGraphics _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
