// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;


/**
 * The payload of packet type 3. The report layer passes the application data on whole; its frames are
 * read only when asked for.
 * @see "ICAO UAT technical manual, draft 0.1, section 3.2.2; Garmin GDL 90 specification, revision A, section 4.1"
 */
public class UatUplink extends KaitaiStruct {
    public static UatUplink fromFile(String fileName) throws IOException {
        return new UatUplink(new ByteBufferKaitaiStream(fileName));
    }

    public UatUplink(KaitaiStream _io) {
        this(_io, null, null);
    }

    public UatUplink(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public UatUplink(KaitaiStream _io, KaitaiStruct _parent, UatUplink _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.header = new UatUplinkHeader(this._io);
        this.appData = this._io.readBytes(424);
    }

    public void _fetchInstances() {
        this.header._fetchInstances();
        content();
        if (this.content != null) {
            this.content._fetchInstances();
        }
    }
    private FisbFrames content;

    /**
     * The application data as information frames.
     */
    public FisbFrames content() {
        if (this.content != null)
            return this.content;
        if (header().appDataValid()) {
            long _pos = this._io.pos();
            this._io.seek(((Number) (_io().size())).intValue() - ((Number) (appData().length)).intValue());
            this._raw_content = this._io.readBytesFull();
            KaitaiStream _io__raw_content = new ByteBufferKaitaiStream(this._raw_content);
            this.content = new FisbFrames(_io__raw_content);
            this._io.seek(_pos);
        }
        return this.content;
    }
    private UatUplinkHeader header;
    private byte[] appData;
    private UatUplink _root;
    private KaitaiStruct _parent;
    private byte[] _raw_content;

    /**
     * The ground station and its time slot.
     */
    public UatUplinkHeader header() { return header; }

    /**
     * The application data.
     */
    public byte[] appData() { return appData; }
    public UatUplink _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
    public byte[] _raw_content() { return _raw_content; }
}
