"""Finds the pages of a Parquet file, and reads their headers.

pyarrow allocates what a page header asks for and does not expose the headers, so they are read
here. So is the list of column chunks, because `RowGroupMetaData.column` aborts the process if one
is damaged. The field numbers are those of parquet.thrift, in Thrift's compact protocol.
"""

import os
import sys
from collections.abc import Iterator
from typing import IO, Any, NamedTuple

from uatformat._common.errors import MalformedError

# The types of the compact protocol that Parquet uses.
_BOOLEANS, _INTEGERS, _BINARY, _LIST, _STRUCT = (1, 2), (4, 5, 6), 8, 9, 12
_FIXED_SIZES = {**dict.fromkeys(_BOOLEANS, 1), 3: 1, 7: 8}
_LONG_LIST = 15
_MAX_DEPTH = 16
_MAX_LIST_LENGTH = 10**6
_MAX_VARINT_BITS = 70

_TRAILER_BYTES = 8
_ROW_GROUPS, _COLUMNS, _ROW_COUNT, _CHUNK_METADATA = 4, 1, 3, 3
_CHUNK_VALUE_COUNT, _DATA_OFFSET, _DICTIONARY_OFFSET = 5, 9, 11
_TYPE, _UNCOMPRESSED_SIZE, _COMPRESSED_SIZE, _VALUE_COUNT = 1, 2, 3, 1
_DICTIONARY_PAGE = 2
_DETAILS = {0: (5, 2), _DICTIONARY_PAGE: (7, 2), 3: (8, 4)}
"""For each type of page, the field that has its own header, and that header's `encoding` field."""
_DAMAGED = "its metadata is damaged"


class Page(NamedTuple):
    is_dictionary: bool
    size: int
    """The number of bytes after decompression."""
    value_count: int
    encoding: int


class RowGroup(NamedTuple):
    number: int
    row_count: int
    chunks: list[Any]


def row_groups(file: IO[bytes]) -> Iterator[RowGroup]:
    """Yield the row groups in the footer. The caller may move the file's position meanwhile."""
    trailer = file.seek(-_TRAILER_BYTES, os.SEEK_END)
    file.seek(trailer - int.from_bytes(file.read(4), "little"))
    for field, kind in _fields(file):
        if (field, kind) == (_ROW_GROUPS, _LIST):
            break
        _value(file, kind, 0)
    else:
        raise MalformedError(_DAMAGED)
    for number in range(_list_header(file)[0]):
        group = _struct(file)
        position = file.tell()
        chunks = group.get(_COLUMNS)
        yield RowGroup(number, _count(group, _ROW_COUNT), chunks if type(chunks) is list else [])
        file.seek(position)


def pages_of(file: IO[bytes], group: RowGroup, column: int) -> Iterator[Page]:
    """Yield the pages of one column chunk. Raise MalformedError for damage."""
    try:
        chunk = group.chunks[column][_CHUNK_METADATA]
    except (LookupError, TypeError):
        raise MalformedError(_DAMAGED) from None
    position = _count(chunk, _DATA_OFFSET)
    if isinstance(start := chunk.get(_DICTIONARY_OFFSET), int) and 0 < start < position:
        position = start
    remaining = _count(chunk, _CHUNK_VALUE_COUNT)
    while remaining > 0:
        file.seek(min(position, sys.maxsize))
        header = _struct(file)
        size = _count(header, _UNCOMPRESSED_SIZE)
        position = file.tell() + _count(header, _COMPRESSED_SIZE)
        if (kind := _count(header, _TYPE)) in _DETAILS:
            field, encoding = _DETAILS[kind]
            count = _count(details := header.get(field), _VALUE_COUNT)
            yield Page(kind == _DICTIONARY_PAGE, size, count, _count(details, encoding))
            remaining -= 0 if kind == _DICTIONARY_PAGE else count


def _count(fields: Any, field: int) -> int:
    value = fields.get(field) if isinstance(fields, dict) else None
    if not isinstance(value, int) or value < 0:
        raise MalformedError(_DAMAGED)
    return value


def _fields(file: IO[bytes]) -> Iterator[tuple[int, int]]:
    """Yield the number and type of each field of a structure. The caller reads its value."""
    field = 0
    while head := _byte(file):
        step, kind = divmod(head, 16)
        field = field + step if step else _integer(file)
        # A boolean field has its value in its type, and no further bytes.
        if kind not in _BOOLEANS:
            yield field, kind


def _struct(file: IO[bytes], depth: int = 0) -> dict[int, Any]:
    return {field: _value(file, kind, depth + 1) for field, kind in _fields(file)}


def _value(file: IO[bytes], kind: int, depth: int) -> Any:
    """Return an integer, a list or a structure. Skip any other value."""
    if kind in _INTEGERS:
        return _integer(file)
    if kind == _STRUCT and depth < _MAX_DEPTH:
        return _struct(file, depth)
    if kind == _LIST and depth < _MAX_DEPTH:
        count, inner = _list_header(file)
        return [_value(file, inner, depth + 1) for _ in range(count)]
    if kind == _BINARY and (size := _varint(file)) < 1 << 31:
        file.seek(size, os.SEEK_CUR)
    elif kind not in _FIXED_SIZES or not file.read(_FIXED_SIZES[kind]):
        raise MalformedError(_DAMAGED)
    return None


def _list_header(file: IO[bytes]) -> tuple[int, int]:
    """Return the number of elements and their type."""
    count, kind = divmod(_byte(file), 16)
    if count == _LONG_LIST and (count := _varint(file)) > _MAX_LIST_LENGTH:
        raise MalformedError(_DAMAGED)
    return count, kind


def _integer(file: IO[bytes]) -> int:
    zigzag = _varint(file)
    return (zigzag >> 1) ^ -(zigzag & 1)


def _varint(file: IO[bytes]) -> int:
    number = 0
    for shift in range(0, _MAX_VARINT_BITS, 7):
        byte = _byte(file)
        number |= (byte & 0x7F) << shift
        if byte < 0x80:
            return number
    raise MalformedError(_DAMAGED)


def _byte(file: IO[bytes]) -> int:
    if not (data := file.read(1)):
        raise MalformedError(_DAMAGED)
    return data[0]
