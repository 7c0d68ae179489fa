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
 * Packets as they travel on the serial line, one after another. This entry point needs the custom
 * process `dle_unstuff`, which drops each DLE and keeps the byte after it. It stops at the first
 * damaged packet: on a live link, put a framer in front of `uat_report` instead.
 * 
 * The compiler drops a custom process from its Go output without a warning. There, use `uat_report`.
 * @see "RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1"
 */
public class UatStream extends KaitaiStruct {
    public static UatStream fromFile(String fileName) throws IOException {
        return new UatStream(new ByteBufferKaitaiStream(fileName));
    }

    public enum Control {
        STX(2),
        ETX(3),
        DLE(16);

        private final long id;
        Control(long id) { this.id = id; }
        public long id() { return id; }
        private static final Map<Long, Control> byId = new HashMap<Long, Control>(3);
        static {
            for (Control e : Control.values())
                byId.put(e.id(), e);
        }
        public static Control byId(long id) { return byId.get(id); }
    }

    public UatStream(KaitaiStream _io) {
        this(_io, null, null);
    }

    public UatStream(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public UatStream(KaitaiStream _io, KaitaiStruct _parent, UatStream _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.packets = new ArrayList<Packet>();
        {
            int i = 0;
            while (!this._io.isEof()) {
                this.packets.add(new Packet(this._io, this, _root));
                i++;
            }
        }
    }

    public void _fetchInstances() {
        for (int i = 0; i < this.packets.size(); i++) {
            this.packets.get(((Number) (i)).intValue())._fetchInstances();
        }
    }

    /**
     * The stuffed bytes of one packet, checked and measured.
     * @see "RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3"
     */
    public static class LookAhead extends KaitaiStruct {

        public LookAhead(KaitaiStream _io, long start) {
            this(_io, null, null, start);
        }

        public LookAhead(KaitaiStream _io, UatStream.Packet _parent, long start) {
            this(_io, _parent, null, start);
        }

        public LookAhead(KaitaiStream _io, UatStream.Packet _parent, UatStream _root, long start) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            this.start = start;
            _read();
        }
        private void _read() {
            this.symbols = new ArrayList<Symbol>();
            {
                Symbol _it;
                int i = 0;
                do {
                    _it = new Symbol(this._io, this, _root);
                    this.symbols.add(_it);
                    i++;
                } while (!(_it.isEnd()));
            }
            this.end = new Position(this._io, this, _root, _io().pos());
        }

        public void _fetchInstances() {
            for (int i = 0; i < this.symbols.size(); i++) {
                this.symbols.get(((Number) (i)).intValue())._fetchInstances();
            }
            this.end._fetchInstances();
        }
        private Integer lenStuffed;

        /**
         * The number of bytes between STX and ETX.
         */
        public Integer lenStuffed() {
            if (this.lenStuffed != null)
                return this.lenStuffed;
            this.lenStuffed = ((Number) ((end().offset() - start()) - 1)).intValue();
            return this.lenStuffed;
        }
        private List<Symbol> symbols;
        private Position end;
        private long start;
        private UatStream _root;
        private UatStream.Packet _parent;

        /**
         * The stuffed bytes, and last the ETX.
         */
        public List<Symbol> symbols() { return symbols; }

        /**
         * The place after the ETX.
         */
        public Position end() { return end; }
        public long start() { return start; }
        public UatStream _root() { return _root; }
        public UatStream.Packet _parent() { return _parent; }
    }

    /**
     * One report between its delimiters.
     * @see "RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1"
     */
    public static class Packet extends KaitaiStruct {
        public static Packet fromFile(String fileName) throws IOException {
            return new Packet(new ByteBufferKaitaiStream(fileName));
        }

        public Packet(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Packet(KaitaiStream _io, UatStream _parent) {
            this(_io, _parent, null);
        }

        public Packet(KaitaiStream _io, UatStream _parent, UatStream _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.stx = UatStream.Control.byId(this._io.readU1());
            if (!(this.stx == UatStream.Control.STX)) {
                throw new KaitaiStream.ValidationNotEqualError(UatStream.Control.STX, this.stx, this._io, "/types/packet/seq/0");
            }
            this._raw__raw_report = this._io.readBytes(scan().lenStuffed());
            DleUnstuff _process__raw__raw_report = new DleUnstuff();
            this._raw_report = _process__raw__raw_report.decode(this._raw__raw_report);
            KaitaiStream _io__raw_report = new ByteBufferKaitaiStream(this._raw_report);
            this.report = new UatReport(_io__raw_report);
            this.etx = UatStream.Control.byId(this._io.readU1());
            if (!(this.etx == UatStream.Control.ETX)) {
                throw new KaitaiStream.ValidationNotEqualError(UatStream.Control.ETX, this.etx, this._io, "/types/packet/seq/2");
            }
        }

        public void _fetchInstances() {
            this.report._fetchInstances();
            scan();
            if (this.scan != null) {
                this.scan._fetchInstances();
            }
        }
        private LookAhead scan;

        /**
         * A packet has no length field, so this reads ahead to its ETX.
         */
        public LookAhead scan() {
            if (this.scan != null)
                return this.scan;
            long _pos = this._io.pos();
            this._io.seek(_io().pos());
            this.scan = new LookAhead(this._io, this, _root, _io().pos());
            this._io.seek(_pos);
            return this.scan;
        }
        private Control stx;
        private UatReport report;
        private Control etx;
        private UatStream _root;
        private UatStream _parent;
        private byte[] _raw_report;
        private byte[] _raw__raw_report;

        /**
         * Opens the packet.
         */
        public Control stx() { return stx; }

        /**
         * The packet's content, with the stuffing undone.
         */
        public UatReport report() { return report; }

        /**
         * Closes the packet.
         */
        public Control etx() { return etx; }
        public UatStream _root() { return _root; }
        public UatStream _parent() { return _parent; }
        public byte[] _raw_report() { return _raw_report; }
        public byte[] _raw__raw_report() { return _raw__raw_report; }
    }

    /**
     * Takes no bytes, and remembers a place in the stream.
     * @see "RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3"
     */
    public static class Position extends KaitaiStruct {

        public Position(KaitaiStream _io, long offset) {
            this(_io, null, null, offset);
        }

        public Position(KaitaiStream _io, UatStream.LookAhead _parent, long offset) {
            this(_io, _parent, null, offset);
        }

        public Position(KaitaiStream _io, UatStream.LookAhead _parent, UatStream _root, long offset) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            this.offset = offset;
            _read();
        }
        private void _read() {
        }

        public void _fetchInstances() {
        }
        private long offset;
        private UatStream _root;
        private UatStream.LookAhead _parent;
        public long offset() { return offset; }
        public UatStream _root() { return _root; }
        public UatStream.LookAhead _parent() { return _parent; }
    }

    /**
     * One byte of data with its DLE, if it needs one, or the ETX.
     * @see "RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3"
     */
    public static class Symbol extends KaitaiStruct {
        public static Symbol fromFile(String fileName) throws IOException {
            return new Symbol(new ByteBufferKaitaiStream(fileName));
        }

        public Symbol(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Symbol(KaitaiStream _io, UatStream.LookAhead _parent) {
            this(_io, _parent, null);
        }

        public Symbol(KaitaiStream _io, UatStream.LookAhead _parent, UatStream _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.first = this._io.readU1();
            {
                int _it = this.first;
                if (!(_it != UatStream.Control.STX.id())) {
                    throw new KaitaiStream.ValidationExprError(this.first, this._io, "/types/symbol/seq/0");
                }
            }
            if (first() == UatStream.Control.DLE.id()) {
                this.escaped = this._io.readU1();
                {
                    int _it = this.escaped;
                    if (!( ((_it == UatStream.Control.STX.id()) || (_it == UatStream.Control.ETX.id()) || (_it == UatStream.Control.DLE.id())) )) {
                        throw new KaitaiStream.ValidationExprError(this.escaped, this._io, "/types/symbol/seq/1");
                    }
                }
            }
        }

        public void _fetchInstances() {
            if (first() == UatStream.Control.DLE.id()) {
            }
        }
        private Boolean isEnd;

        /**
         * Whether this is the ETX.
         */
        public Boolean isEnd() {
            if (this.isEnd != null)
                return this.isEnd;
            this.isEnd = first() == UatStream.Control.ETX.id();
            return this.isEnd;
        }
        private int first;
        private Integer escaped;
        private UatStream _root;
        private UatStream.LookAhead _parent;

        /**
         * A bare STX inside a packet is damage.
         */
        public int first() { return first; }

        /**
         * A DLE before any other byte is damage.
         */
        public Integer escaped() { return escaped; }
        public UatStream _root() { return _root; }
        public UatStream.LookAhead _parent() { return _parent; }
    }
    private List<Packet> packets;
    private UatStream _root;
    private KaitaiStruct _parent;

    /**
     * The packets, in the order of arrival.
     */
    public List<Packet> packets() { return packets; }
    public UatStream _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
