// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;


/**
 * The start of every uplink, and the whole payload of packet type 4.
 * 
 * The layout belongs to RTCA DO-282, which was not at hand. It is taken from a draft ICAO manual, and was
 * checked against recordings.
 * @see "ICAO UAT technical manual, draft 0.1, section 3.2.2.1; FAA SRT-047 revision 01, section 3.3.4.2.5"
 */
public class UatUplinkHeader extends KaitaiStruct {
    public static UatUplinkHeader fromFile(String fileName) throws IOException {
        return new UatUplinkHeader(new ByteBufferKaitaiStream(fileName));
    }

    public UatUplinkHeader(KaitaiStream _io) {
        this(_io, null, null);
    }

    public UatUplinkHeader(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public UatUplinkHeader(KaitaiStream _io, KaitaiStruct _parent, UatUplinkHeader _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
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

    public void _fetchInstances() {
    }
    private Double latitude;

    /**
     * Latitude, north positive.
     */
    public Double latitude() {
        if (this.latitude != null)
            return this.latitude;
        this.latitude = ((Number) ((((Number) (((Number) (rawLatitude())).intValue() - ((Number) ((rawLatitude() > 4194304 ? 8388608 : 0))).intValue())).doubleValue() * 360.0) / 16777216.0)).doubleValue();
        return this.latitude;
    }
    private Double longitude;

    /**
     * Longitude, east positive.
     */
    public Double longitude() {
        if (this.longitude != null)
            return this.longitude;
        this.longitude = ((Number) ((((Number) (((Number) (rawLongitude())).intValue() - ((Number) ((rawLongitude() > 8388608 ? 16777216 : 0))).intValue())).doubleValue() * 360.0) / 16777216.0)).doubleValue();
        return this.longitude;
    }
    private Integer slotStart;

    /**
     * When the slot starts after the UTC second, in the unit of TOR.
     */
    public Integer slotStart() {
        if (this.slotStart != null)
            return this.slotStart;
        this.slotStart = ((Number) (60000 + 55000 * ((Number) (slotId())).intValue())).intValue();
        return this.slotStart;
    }
    private long rawLatitude;
    private long rawLongitude;
    private boolean positionValid;
    private boolean utcCoupled;
    private boolean reservedFlag;
    private boolean appDataValid;
    private long slotId;
    private long tisbSiteId;
    private long reserved;
    private UatUplinkHeader _root;
    private KaitaiStruct _parent;

    /**
     * The ground station's latitude.
     */
    public long rawLatitude() { return rawLatitude; }

    /**
     * The ground station's longitude.
     */
    public long rawLongitude() { return rawLongitude; }

    /**
     * Real stations send 0 with a right position, so the position is given regardless.
     */
    public boolean positionValid() { return positionValid; }

    /**
     * Whether the sender's clock is coupled to UTC.
     */
    public boolean utcCoupled() { return utcCoupled; }

    /**
     * Reserved.
     */
    public boolean reservedFlag() { return reservedFlag; }

    /**
     * Whether the application data is to be read.
     */
    public boolean appDataValid() { return appDataValid; }

    /**
     * The time slot, which starts 6 ms + 5.5 ms × `slot_id` after the UTC second.
     */
    public long slotId() { return slotId; }

    /**
     * The TIS-B site ID of the ground station.
     */
    public long tisbSiteId() { return tisbSiteId; }

    /**
     * Reserved.
     */
    public long reserved() { return reserved; }
    public UatUplinkHeader _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
