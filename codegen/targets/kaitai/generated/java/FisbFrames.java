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
 * An uplink's application data. It is a list of frames. Each tells its length, so a malformed frame
 * costs only itself.
 * 
 * The layouts belong to RTCA DO-282, DO-267A and DO-358, which were not at hand. They were gathered
 * from the GDL 90 specification and public decoders, and checked against recordings.
 * @see "Garmin GDL 90 specification, revision A, section 4.2"
 */
public class FisbFrames extends KaitaiStruct {
    public static FisbFrames fromFile(String fileName) throws IOException {
        return new FisbFrames(new ByteBufferKaitaiStream(fileName));
    }

    public enum Service {
        TISB(1),
        ADSR(2),
        SAME_LINK(4),
        RESERVED(8);

        private final long id;
        Service(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, Service> byId = new HashMap<Long, Service>(4);
        static {
            for (Service e : Service.values())
                byId.put(e.id(), e);
        }
        public static Service byId(long id) { return byId.get(id); }
    }

    public FisbFrames(KaitaiStream _io) {
        this(_io, null, null);
    }

    public FisbFrames(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public FisbFrames(KaitaiStream _io, KaitaiStruct _parent, FisbFrames _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.frames = new ArrayList<Frame>();
        {
            int i = 0;
            while (!this._io.isEof()) {
                this.frames.add(new Frame(this._io, this, _root));
                i++;
            }
        }
    }

    public void _fetchInstances() {
        for (int i = 0; i < this.frames.size(); i++) {
            this.frames.get(((Number) (i)).intValue())._fetchInstances();
        }
    }

    /**
     * One aircraft of a service status.
     * @see "FAA SRT-047 revision 01, table 3-13; fisb-decode for the services"
     */
    public static class Client extends KaitaiStruct {
        public static Client fromFile(String fileName) throws IOException {
            return new Client(new ByteBufferKaitaiStream(fileName));
        }

        public Client(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Client(KaitaiStream _io, FisbFrames.ServiceStatus _parent) {
            this(_io, _parent, null);
        }

        public Client(KaitaiStream _io, FisbFrames.ServiceStatus _parent, FisbFrames _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.services = this._io.readBitsIntBe(4);
            this.signalType = this._io.readBitsIntBe(1) != 0;
            this.addressQualifier = this._io.readBitsIntBe(3);
            this.address = this._io.readBitsIntBe(24);
        }

        public void _fetchInstances() {
        }
        private long services;
        private boolean signalType;
        private long addressQualifier;
        private long address;
        private FisbFrames _root;
        private FisbFrames.ServiceStatus _parent;

        /**
         * The services given.
         */
        public long services() { return services; }

        /**
         * False when the service ends.
         */
        public boolean signalType() { return signalType; }

        /**
         * As in an ADS-B header.
         */
        public long addressQualifier() { return addressQualifier; }

        /**
         * The client's address.
         */
        public long address() { return address; }
        public FisbFrames _root() { return _root; }
        public FisbFrames.ServiceStatus _parent() { return _parent; }
    }

    /**
     * One information frame. A length of 0, or fewer than 2 bytes left, ends the list.
     * @see "Garmin GDL 90 specification, revision A, section 4.2"
     */
    public static class Frame extends KaitaiStruct {
        public static Frame fromFile(String fileName) throws IOException {
            return new Frame(new ByteBufferKaitaiStream(fileName));
        }

        public Frame(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Frame(KaitaiStream _io, FisbFrames _parent) {
            this(_io, _parent, null);
        }

        public Frame(KaitaiStream _io, FisbFrames _parent, FisbFrames _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.lenData = this._io.readBitsIntBe(9);
            this.reserved = this._io.readBitsIntBe(3);
            this.typeCode = this._io.readBitsIntBe(4);
            if (lenData() != 0) {
                KaitaiStream _io_body = this._io.substream((((Number) (lenData())).intValue() < ((Number) (_io().size() - _io().pos())).intValue() ? ((Number) (lenData())).intValue() : ((Number) (_io().size() - _io().pos())).intValue()));
                this.body = new FrameBody(_io_body, this, _root, ((Number) (typeCode())).intValue(), ((Number) (lenData())).intValue());
            }
            if ( ((lenData() == 0) || (_io().size() - _io().pos() < 2)) ) {
                this.padding = this._io.readBytesFull();
            }
        }

        public void _fetchInstances() {
            if (lenData() != 0) {
                this.body._fetchInstances();
            }
            if ( ((lenData() == 0) || (_io().size() - _io().pos() < 2)) ) {
            }
        }
        private Integer frameType;

        /**
         * 0 is a FIS-B product, 14 a current report list and 15 a service status. 1 is for development, and the others are reserved.
         */
        public Integer frameType() {
            if (this.frameType != null)
                return this.frameType;
            if (lenData() != 0) {
                this.frameType = ((Number) (((Number) (typeCode())).intValue())).intValue();
            }
            return this.frameType;
        }
        private long lenData;
        private long reserved;
        private long typeCode;
        private FrameBody body;
        private byte[] padding;
        private FisbFrames _root;
        private FisbFrames _parent;

        /**
         * The length of the frame's data in bytes.
         */
        public long lenData() { return lenData; }

        /**
         * Reserved.
         */
        public long reserved() { return reserved; }

        /**
         * What the data is.
         */
        public long typeCode() { return typeCode; }

        /**
         * The data, of `len_data` bytes. If fewer are left, the frame is malformed.
         */
        public FrameBody body() { return body; }

        /**
         * The unused rest of the application data. Write 0.
         */
        public byte[] padding() { return padding; }
        public FisbFrames _root() { return _root; }
        public FisbFrames _parent() { return _parent; }
    }

    /**
     * A frame's data, by its type.
     * @see "FAA SRT-047 revision 01, table 3-12; fisb-decode for type 14"
     */
    public static class FrameBody extends KaitaiStruct {

        public FrameBody(KaitaiStream _io, int frameType, int lenDeclared) {
            this(_io, null, null, frameType, lenDeclared);
        }

        public FrameBody(KaitaiStream _io, FisbFrames.Frame _parent, int frameType, int lenDeclared) {
            this(_io, _parent, null, frameType, lenDeclared);
        }

        public FrameBody(KaitaiStream _io, FisbFrames.Frame _parent, FisbFrames _root, int frameType, int lenDeclared) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            this.frameType = frameType;
            this.lenDeclared = lenDeclared;
            _read();
        }
        private void _read() {
        }

        public void _fetchInstances() {
            apdu();
            if (this.apdu != null) {
                this.apdu._fetchInstances();
            }
            data();
            if (this.data != null) {
            }
            declared();
            if (this.declared != null) {
            }
            reportList();
            if (this.reportList != null) {
                this.reportList._fetchInstances();
            }
            serviceStatus();
            if (this.serviceStatus != null) {
                this.serviceStatus._fetchInstances();
            }
        }
        private FisbApdu apdu;

        /**
         * A FIS-B product.
         */
        public FisbApdu apdu() {
            if (this.apdu != null)
                return this.apdu;
            if (frameType() == 0) {
                long _pos = this._io.pos();
                this._io.seek(0);
                KaitaiStream _io_apdu = this._io.substream(declared().length);
                this.apdu = new FisbApdu(_io_apdu);
                this._io.seek(_pos);
            }
            return this.apdu;
        }
        private byte[] data;

        /**
         * The bytes of a frame of an unknown type.
         */
        public byte[] data() {
            if (this.data != null)
                return this.data;
            if ( ((frameType() != 0) && (frameType() != 14) && (frameType() != 15)) ) {
                long _pos = this._io.pos();
                this._io.seek(0);
                this.data = this._io.readBytes(declared().length);
                this._io.seek(_pos);
            }
            return this.data;
        }
        private byte[] declared;

        /**
         * As many bytes as the frame declares. A frame that overruns the uplink fails here.
         */
        public byte[] declared() {
            if (this.declared != null)
                return this.declared;
            long _pos = this._io.pos();
            this._io.seek(0);
            this.declared = this._io.readBytes(lenDeclared());
            this._io.seek(_pos);
            return this.declared;
        }
        private ReportList reportList;

        /**
         * A current report list.
         */
        public ReportList reportList() {
            if (this.reportList != null)
                return this.reportList;
            if (frameType() == 14) {
                long _pos = this._io.pos();
                this._io.seek(0);
                KaitaiStream _io_reportList = this._io.substream(declared().length);
                this.reportList = new ReportList(_io_reportList, this, _root);
                this._io.seek(_pos);
            }
            return this.reportList;
        }
        private ServiceStatus serviceStatus;

        /**
         * A service status.
         */
        public ServiceStatus serviceStatus() {
            if (this.serviceStatus != null)
                return this.serviceStatus;
            if (frameType() == 15) {
                long _pos = this._io.pos();
                this._io.seek(0);
                KaitaiStream _io_serviceStatus = this._io.substream(declared().length);
                this.serviceStatus = new ServiceStatus(_io_serviceStatus, this, _root);
                this._io.seek(_pos);
            }
            return this.serviceStatus;
        }
        private int frameType;
        private int lenDeclared;
        private FisbFrames _root;
        private FisbFrames.Frame _parent;
        public int frameType() { return frameType; }
        public int lenDeclared() { return lenDeclared; }
        public FisbFrames _root() { return _root; }
        public FisbFrames.Frame _parent() { return _parent; }
    }

    /**
     * One report of a current report list.
     * @see "fisb-decode"
     */
    public static class ListedReport extends KaitaiStruct {
        public static ListedReport fromFile(String fileName) throws IOException {
            return new ListedReport(new ByteBufferKaitaiStream(fileName));
        }

        public ListedReport(KaitaiStream _io) {
            this(_io, null, null);
        }

        public ListedReport(KaitaiStream _io, FisbFrames.ReportList _parent) {
            this(_io, _parent, null);
        }

        public ListedReport(KaitaiStream _io, FisbFrames.ReportList _parent, FisbFrames _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.reserved = this._io.readBitsIntBe(1) != 0;
            this.reportYear = this._io.readBitsIntBe(7);
            this.hasText = this._io.readBitsIntBe(1) != 0;
            this.hasGraphics = this._io.readBitsIntBe(1) != 0;
            this.reportNumber = this._io.readBitsIntBe(14);
        }

        public void _fetchInstances() {
        }
        private boolean reserved;
        private long reportYear;
        private boolean hasText;
        private boolean hasGraphics;
        private long reportNumber;
        private FisbFrames _root;
        private FisbFrames.ReportList _parent;

        /**
         * Reserved.
         */
        public boolean reserved() { return reserved; }

        /**
         * The report's year; for some products, its month.
         */
        public long reportYear() { return reportYear; }

        /**
         * Whether the report has a text record.
         */
        public boolean hasText() { return hasText; }

        /**
         * Whether the report has a graphics record.
         */
        public boolean hasGraphics() { return hasGraphics; }

        /**
         * The report's number.
         */
        public long reportNumber() { return reportNumber; }
        public FisbFrames _root() { return _root; }
        public FisbFrames.ReportList _parent() { return _parent; }
    }

    /**
     * The reports of one product that the station now sends.
     * @see "fisb-decode"
     */
    public static class ReportList extends KaitaiStruct {
        public static ReportList fromFile(String fileName) throws IOException {
            return new ReportList(new ByteBufferKaitaiStream(fileName));
        }

        public ReportList(KaitaiStream _io) {
            this(_io, null, null);
        }

        public ReportList(KaitaiStream _io, FisbFrames.FrameBody _parent) {
            this(_io, _parent, null);
        }

        public ReportList(KaitaiStream _io, FisbFrames.FrameBody _parent, FisbFrames _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.productId = this._io.readBitsIntBe(11);
            this.isTfr = this._io.readBitsIntBe(1) != 0;
            this.reserved = this._io.readBitsIntBe(2);
            this.overflow = this._io.readBitsIntBe(1) != 0;
            this.hasLocation = this._io.readBitsIntBe(1) != 0;
            this.rawRange = this._io.readBitsIntBe(8);
            if (hasLocation()) {
                this.rawLocation = this._io.readBytes(3);
            }
            this.numListed = this._io.readBitsIntBe(8);
            this.listed = new ArrayList<ListedReport>();
            for (int i = 0; i < numListed(); i++) {
                this.listed.add(new ListedReport(this._io, this, _root));
            }
        }

        public void _fetchInstances() {
            if (hasLocation()) {
            }
            for (int i = 0; i < this.listed.size(); i++) {
                this.listed.get(((Number) (i)).intValue())._fetchInstances();
            }
        }
        private Integer coveredRange;

        /**
         * The range that the list covers.
         */
        public Integer coveredRange() {
            if (this.coveredRange != null)
                return this.coveredRange;
            this.coveredRange = ((Number) (((Number) (rawRange())).intValue() * 5)).intValue();
            return this.coveredRange;
        }
        private long productId;
        private boolean isTfr;
        private long reserved;
        private boolean overflow;
        private boolean hasLocation;
        private long rawRange;
        private byte[] rawLocation;
        private long numListed;
        private List<ListedReport> listed;
        private FisbFrames _root;
        private FisbFrames.FrameBody _parent;

        /**
         * The product.
         */
        public long productId() { return productId; }

        /**
         * Whether the list is one of TFRs.
         */
        public boolean isTfr() { return isTfr; }

        /**
         * Reserved.
         */
        public long reserved() { return reserved; }

        /**
         * Whether there are more reports than the list holds.
         */
        public boolean overflow() { return overflow; }

        /**
         * Whether a location follows the range.
         */
        public boolean hasLocation() { return hasLocation; }

        /**
         * The range.
         */
        public long rawRange() { return rawRange; }

        /**
         * The location in DLAC.
         */
        public byte[] rawLocation() { return rawLocation; }

        /**
         * The number of reports.
         */
        public long numListed() { return numListed; }

        /**
         * The current reports.
         */
        public List<ListedReport> listed() { return listed; }
        public FisbFrames _root() { return _root; }
        public FisbFrames.FrameBody _parent() { return _parent; }
    }

    /**
     * The aircraft that the station gives TIS-B or ADS-R service to.
     * @see "FAA SRT-047 revision 01, section 3.3.4.1.2"
     */
    public static class ServiceStatus extends KaitaiStruct {
        public static ServiceStatus fromFile(String fileName) throws IOException {
            return new ServiceStatus(new ByteBufferKaitaiStream(fileName));
        }

        public ServiceStatus(KaitaiStream _io) {
            this(_io, null, null);
        }

        public ServiceStatus(KaitaiStream _io, FisbFrames.FrameBody _parent) {
            this(_io, _parent, null);
        }

        public ServiceStatus(KaitaiStream _io, FisbFrames.FrameBody _parent, FisbFrames _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.clients = new ArrayList<Client>();
            {
                int i = 0;
                while (!this._io.isEof()) {
                    this.clients.add(new Client(this._io, this, _root));
                    i++;
                }
            }
        }

        public void _fetchInstances() {
            for (int i = 0; i < this.clients.size(); i++) {
                this.clients.get(((Number) (i)).intValue())._fetchInstances();
            }
        }
        private List<Client> clients;
        private FisbFrames _root;
        private FisbFrames.FrameBody _parent;

        /**
         * The clients, with their services.
         */
        public List<Client> clients() { return clients; }
        public FisbFrames _root() { return _root; }
        public FisbFrames.FrameBody _parent() { return _parent; }
    }
    private List<Frame> frames;
    private FisbFrames _root;
    private KaitaiStruct _parent;

    /**
     * The information frames. Empty when `app_data_valid` is false.
     */
    public List<Frame> frames() { return frames; }
    public FisbFrames _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
