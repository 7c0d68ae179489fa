# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO
from uatformat._generated.kaitai import uat_report
from enum import IntEnum
from uatformat._generated.envelope import DleUnstuff


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class UatStream(KaitaiStruct):
    """Packets as they travel on the serial line, one after another. This entry point needs the custom
    process `dle_unstuff`, which drops each DLE and keeps the byte after it. It stops at the first
    damaged packet: on a live link, put a framer in front of `uat_report` instead.
    
    The compiler drops a custom process from its Go output without a warning. There, use `uat_report`.
    
    .. seealso::
       RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1
    """

    class Control(IntEnum):
        stx = 2
        etx = 3
        dle = 16
    def __init__(self, _io, _parent=None, _root=None):
        super(UatStream, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.packets = []
        i = 0
        while not self._io.is_eof():
            self.packets.append(UatStream.Packet(self._io, self, self._root))
            i += 1



    def _fetch_instances(self):
        pass
        for i in range(len(self.packets)):
            pass
            self.packets[i]._fetch_instances()


    class LookAhead(KaitaiStruct):
        """The stuffed bytes of one packet, checked and measured.
        
        .. seealso::
           RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
        """
        def __init__(self, start, _io, _parent=None, _root=None):
            super(UatStream.LookAhead, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.start = start
            self._read()

        def _read(self):
            self.symbols = []
            i = 0
            while True:
                _ = UatStream.Symbol(self._io, self, self._root)
                self.symbols.append(_)
                if _.is_end:
                    break
                i += 1
            self.end = UatStream.Position(self._io.pos(), self._io, self, self._root)


        def _fetch_instances(self):
            pass
            for i in range(len(self.symbols)):
                pass
                self.symbols[i]._fetch_instances()

            self.end._fetch_instances()

        @property
        def len_stuffed(self):
            """The number of bytes between STX and ETX."""
            if hasattr(self, '_m_len_stuffed'):
                return self._m_len_stuffed

            self._m_len_stuffed = (self.end.offset - self.start) - 1
            return getattr(self, '_m_len_stuffed', None)


    class Packet(KaitaiStruct):
        """One report between its delimiters.
        
        .. seealso::
           RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(UatStream.Packet, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.stx = KaitaiStream.resolve_enum(UatStream.Control, self._io.read_u1())
            if not self.stx == UatStream.Control.stx:
                raise kaitaistruct.ValidationNotEqualError(UatStream.Control.stx, self.stx, self._io, u"/types/packet/seq/0")
            self._raw__raw_report = self._io.read_bytes(self.scan.len_stuffed)
            _process = DleUnstuff()
            self._raw_report = _process.decode(self._raw__raw_report)
            _io__raw_report = KaitaiStream(BytesIO(self._raw_report))
            self.report = uat_report.UatReport(_io__raw_report)
            self.etx = KaitaiStream.resolve_enum(UatStream.Control, self._io.read_u1())
            if not self.etx == UatStream.Control.etx:
                raise kaitaistruct.ValidationNotEqualError(UatStream.Control.etx, self.etx, self._io, u"/types/packet/seq/2")


        def _fetch_instances(self):
            pass
            self.report._fetch_instances()
            _ = self.scan
            if hasattr(self, '_m_scan'):
                pass
                self._m_scan._fetch_instances()


        @property
        def scan(self):
            """A packet has no length field, so this reads ahead to its ETX."""
            if hasattr(self, '_m_scan'):
                return self._m_scan

            _pos = self._io.pos()
            self._io.seek(self._io.pos())
            self._m_scan = UatStream.LookAhead(self._io.pos(), self._io, self, self._root)
            self._io.seek(_pos)
            return getattr(self, '_m_scan', None)


    class Position(KaitaiStruct):
        """Takes no bytes, and remembers a place in the stream.
        
        .. seealso::
           RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
        """
        def __init__(self, offset, _io, _parent=None, _root=None):
            super(UatStream.Position, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.offset = offset
            self._read()

        def _read(self):
            pass


        def _fetch_instances(self):
            pass


    class Symbol(KaitaiStruct):
        """One byte of data with its DLE, if it needs one, or the ETX.
        
        .. seealso::
           RTCA SC-186 WG-5, UAT MOPS Appendix J, draft 2, Table J-1, note 3
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(UatStream.Symbol, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.first = self._io.read_u1()
            _ = self.first
            if not _ != int(UatStream.Control.stx):
                raise kaitaistruct.ValidationExprError(self.first, self._io, u"/types/symbol/seq/0")
            if self.first == int(UatStream.Control.dle):
                pass
                self.escaped = self._io.read_u1()
                _ = self.escaped
                if not  ((_ == int(UatStream.Control.stx)) or (_ == int(UatStream.Control.etx)) or (_ == int(UatStream.Control.dle))) :
                    raise kaitaistruct.ValidationExprError(self.escaped, self._io, u"/types/symbol/seq/1")



        def _fetch_instances(self):
            pass
            if self.first == int(UatStream.Control.dle):
                pass


        @property
        def is_end(self):
            """Whether this is the ETX."""
            if hasattr(self, '_m_is_end'):
                return self._m_is_end

            self._m_is_end = self.first == int(UatStream.Control.etx)
            return getattr(self, '_m_is_end', None)



