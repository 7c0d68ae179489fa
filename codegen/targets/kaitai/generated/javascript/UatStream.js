// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

(function (root, factory) {
  if (typeof define === 'function' && define.amd) {
    define(['exports', 'kaitai-struct/KaitaiStream', './UatReport', 'DleUnstuff'], factory);
  } else if (typeof exports === 'object' && exports !== null && typeof exports.nodeType !== 'number') {
    factory(exports, require('kaitai-struct/KaitaiStream'), require('./UatReport'), require('DleUnstuff'));
  } else {
    factory(root.UatStream || (root.UatStream = {}), root.KaitaiStream, root.UatReport || (root.UatReport = {}), root.DleUnstuff || (root.DleUnstuff = {}));
  }
})(typeof self !== 'undefined' ? self : this, function (UatStream_, KaitaiStream, UatReport_, DleUnstuff_) {
/**
 * Packets as they travel on the serial line, one after another. This entry point needs the custom
 * process `dle_unstuff`, which drops each DLE and keeps the byte after it. It stops at the first
 * damaged packet: on a live link, put a framer in front of `uat_report` instead.
 * 
 * The compiler drops a custom process from its Go output without a warning. There, use `uat_report`.
 * @see RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1
 */

var UatStream = (function() {
  UatStream.Control = Object.freeze({
    STX: 2,
    ETX: 3,
    DLE: 16,

    2: "STX",
    3: "ETX",
    16: "DLE",
  });

  function UatStream(_io, _parent, _root) {
    this._io = _io;
    this._parent = _parent;
    this._root = _root || this;

    this._read();
  }
  UatStream.prototype._read = function() {
    this.packets = [];
    var i = 0;
    while (!this._io.isEof()) {
      this.packets.push(new Packet(this._io, this, this._root));
      i++;
    }
  }

  /**
   * The stuffed bytes of one packet, checked and measured.
   * @see RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
   */

  var LookAhead = UatStream.LookAhead = (function() {
    function LookAhead(_io, _parent, _root, start) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;
      this.start = start;

      this._read();
    }
    LookAhead.prototype._read = function() {
      this.symbols = [];
      var i = 0;
      do {
        var _ = new Symbol(this._io, this, this._root);
        this.symbols.push(_);
        i++;
      } while (!(_.isEnd));
      this.end = new Position(this._io, this, this._root, this._io.pos);
    }

    /**
     * The number of bytes between STX and ETX.
     */
    Object.defineProperty(LookAhead.prototype, 'lenStuffed', {
      get: function() {
        if (this._m_lenStuffed !== undefined)
          return this._m_lenStuffed;
        this._m_lenStuffed = (this.end.offset - this.start) - 1;
        return this._m_lenStuffed;
      }
    });

    /**
     * The stuffed bytes, and last the ETX.
     */

    /**
     * The place after the ETX.
     */

    return LookAhead;
  })();

  /**
   * One report between its delimiters.
   * @see RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1
   */

  var Packet = UatStream.Packet = (function() {
    function Packet(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    Packet.prototype._read = function() {
      this.stx = this._io.readU1();
      if (!(this.stx == UatStream.Control.STX)) {
        throw new KaitaiStream.ValidationNotEqualError(UatStream.Control.STX, this.stx, this._io, "/types/packet/seq/0");
      }
      this._raw__raw_report = this._io.readBytes(this.scan.lenStuffed);
      var _process = new DleUnstuff_.DleUnstuff();
      this._raw_report = _process.decode(this._raw__raw_report);
      var _io__raw_report = new KaitaiStream(this._raw_report);
      this.report = new UatReport_.UatReport(_io__raw_report, null, null);
      this.etx = this._io.readU1();
      if (!(this.etx == UatStream.Control.ETX)) {
        throw new KaitaiStream.ValidationNotEqualError(UatStream.Control.ETX, this.etx, this._io, "/types/packet/seq/2");
      }
    }

    /**
     * A packet has no length field, so this reads ahead to its ETX.
     */
    Object.defineProperty(Packet.prototype, 'scan', {
      get: function() {
        if (this._m_scan !== undefined)
          return this._m_scan;
        var _pos = this._io.pos;
        this._io.seek(this._io.pos);
        this._m_scan = new LookAhead(this._io, this, this._root, this._io.pos);
        this._io.seek(_pos);
        return this._m_scan;
      }
    });

    /**
     * Opens the packet.
     */

    /**
     * The packet's content, with the stuffing undone.
     */

    /**
     * Closes the packet.
     */

    return Packet;
  })();

  /**
   * Takes no bytes, and remembers a place in the stream.
   * @see RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
   */

  var Position = UatStream.Position = (function() {
    function Position(_io, _parent, _root, offset) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;
      this.offset = offset;

      this._read();
    }
    Position.prototype._read = function() {
    }

    return Position;
  })();

  /**
   * One byte of data with its DLE, if it needs one, or the ETX.
   * @see RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
   */

  var Symbol = UatStream.Symbol = (function() {
    function Symbol(_io, _parent, _root) {
      this._io = _io;
      this._parent = _parent;
      this._root = _root;

      this._read();
    }
    Symbol.prototype._read = function() {
      this.first = this._io.readU1();
      var _ = this.first;
      if (!(_ != UatStream.Control.STX)) {
        throw new KaitaiStream.ValidationExprError(this.first, this._io, "/types/symbol/seq/0");
      }
      if (this.first == UatStream.Control.DLE) {
        this.escaped = this._io.readU1();
        var _ = this.escaped;
        if (!( ((_ == UatStream.Control.STX) || (_ == UatStream.Control.ETX) || (_ == UatStream.Control.DLE)) )) {
          throw new KaitaiStream.ValidationExprError(this.escaped, this._io, "/types/symbol/seq/1");
        }
      }
    }

    /**
     * Whether this is the ETX.
     */
    Object.defineProperty(Symbol.prototype, 'isEnd', {
      get: function() {
        if (this._m_isEnd !== undefined)
          return this._m_isEnd;
        this._m_isEnd = this.first == UatStream.Control.ETX;
        return this._m_isEnd;
      }
    });

    /**
     * A bare STX inside a packet is damage.
     */

    /**
     * A DLE before any other byte is damage.
     */

    return Symbol;
  })();

  /**
   * The packets, in the order of arrival.
   */

  return UatStream;
})();
UatStream_.UatStream = UatStream;
});
