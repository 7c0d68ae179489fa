"""Reads and writes a field of bits, most significant bit first. Offsets count bits from 0."""


def read_bits(data: bytes, offset: int, width: int) -> int:
    return int.from_bytes(data) >> 8 * len(data) - offset - width & (1 << width) - 1


def write_bits(data: bytes, offset: int, width: int, raw: int) -> bytes:
    """Return the data with the field set. Data that is too short is extended with zero bytes."""
    data = data.ljust(-(-(offset + width) // 8), b"\0")
    changed = (read_bits(data, offset, width) ^ raw) << 8 * len(data) - offset - width
    return (int.from_bytes(data) ^ changed).to_bytes(len(data))
