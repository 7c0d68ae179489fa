"""The hand-written constructs that the generated definitions are made of."""

from enum import IntEnum
from typing import TYPE_CHECKING, Any

import construct

from uatformat._generated.envelope import DLE, ETX
from uatformat._stuffing import end_of_stuffed, stuff, unstuff, xor

if TYPE_CHECKING:
    Adapter = construct.Adapter[Any, Any, Any, Any]
    Construct = construct.Construct[Any, Any]
else:
    Adapter, Construct = construct.Adapter, construct.Construct


def when(condition: Any, subcon: Construct) -> Construct:
    """A conditional field, which may be left out on build when it is absent."""
    return construct.Default(construct.If(condition, subcon), None)


class DleStuffing(Adapter):
    """Undoes the DLE stuffing of the bytes that its subconstruct parses, and stuffs on build."""

    def _decode(self, obj: bytes, context: Any, path: str) -> bytes:
        stop = end_of_stuffed(obj)
        if stop < len(obj):
            raise construct.ValidationError(f"bad stuffing at byte {stop} after the STX", path)
        return unstuff(obj)

    def _encode(self, obj: bytes, context: Any, path: str) -> bytes:
        return stuff(obj)


class XorChecksum(Adapter):
    """Verifies that the last byte is the XOR of the others, and makes it so on build."""

    def _decode(self, obj: bytes, context: Any, path: str) -> bytes:
        if xor(obj):
            raise construct.ChecksumError("wrong checksum", path)
        return obj

    def _encode(self, obj: bytes, context: Any, path: str) -> bytes:
        return obj[:-1] + bytes([xor(obj[:-1])])


class Holding(Adapter):
    """Bytes, as another construct reads them."""

    def __init__(self, subcon: Construct, content: Construct) -> None:
        super().__init__(subcon)
        self.content = content

    def _decode(self, obj: bytes, context: Any, path: str) -> Any:
        return self.content.parse(obj)

    def _encode(self, obj: Any, context: Any, path: str) -> bytes:
        return self.content.build(obj)


class Enumerated(Adapter):
    """A number as a member of an IntEnum where it has a name, so that it still is a number."""

    def __init__(self, subcon: Construct, names: type[IntEnum]) -> None:
        super().__init__(subcon)
        self.members = {member.value: member for member in names}

    def _decode(self, obj: int, context: Any, path: str) -> int:
        return self.members.get(obj, obj)

    def _encode(self, obj: Any, context: Any, path: str) -> Any:
        return obj


class UntilEtx(Construct):
    """The bytes before the next ETX that has no DLE of its own."""

    def _parse(self, stream: Any, context: Any, path: str) -> bytes:
        data = b""
        while (byte := construct.stream_read(stream, 1, path))[0] != ETX:
            data += byte + construct.stream_read(stream, int(byte[0] == DLE), path)
        construct.stream_seek(stream, -1, 1, path)
        return data

    def _build(self, obj: bytes, stream: Any, context: Any, path: str) -> Any:
        construct.stream_write(stream, obj, len(obj), path)
        return obj


class StreamSize(Construct):
    """Kaitai's `_io.size`. It takes no bytes; on build it is given, or else the default."""

    def __init__(self, default: int) -> None:
        super().__init__()
        self.default = default
        self.flagbuildnone = True

    def _parse(self, stream: Any, context: Any, path: str) -> int:
        return construct.stream_size(stream)

    def _build(self, obj: int | None, stream: Any, context: Any, path: str) -> int:
        return obj or self.default
