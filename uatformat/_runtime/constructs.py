"""The hand-written constructs that the generated definitions are made of."""

from enum import IntEnum
from typing import TYPE_CHECKING, Any

import construct

from uatformat._runtime.stuffing import Stuffing
from uatformat._runtime.xor import xor

if TYPE_CHECKING:
    Adapter = construct.Adapter[Any, Any, Any, Any]
    Construct = construct.Construct[Any, Any]
else:
    Adapter, Construct = construct.Adapter, construct.Construct

_FIRST_READ = 64


def when(condition: Any, subcon: Construct) -> Construct:
    """A conditional field, which may be left out on build when it is absent."""
    return construct.Default(construct.If(condition, subcon), None)


class StuffingAdapter(Adapter):
    """The base of the generated `DleStuffing`, which has the control bytes."""

    stuffing: Stuffing

    def _decode(self, obj: bytes, context: Any, path: str) -> bytes:
        stop = self.stuffing.end_of_stuffed(obj)
        if stop < len(obj):
            raise construct.ValidationError(f"bad stuffing at byte {stop} after the STX", path)
        return self.stuffing.unstuff(obj)

    def _encode(self, obj: bytes, context: Any, path: str) -> bytes:
        return self.stuffing.stuff(obj)


class XorChecksum(Adapter):
    """Verifies that the last byte is the XOR of the others, and makes it so on build."""

    def _decode(self, obj: bytes, context: Any, path: str) -> bytes:
        if xor(obj):
            raise construct.ChecksumError("wrong checksum", path)
        return obj

    def _encode(self, obj: bytes, context: Any, path: str) -> bytes:
        return obj[:-1] + bytes([xor(obj[:-1])])


class Nested(Adapter):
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

    def __init__(self, stuffing: Stuffing) -> None:
        super().__init__()
        self.stuffing = stuffing

    def _parse(self, stream: Any, context: Any, path: str) -> bytes:
        data = b""
        while (stop := self.stuffing.find_etx(data)) == len(data):
            if not (more := stream.read(len(data) + _FIRST_READ)):
                raise construct.StreamError("the stream ends before an ETX", path)
            data += more
        construct.stream_seek(stream, stop - len(data), 1, path)
        return data[:stop]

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
