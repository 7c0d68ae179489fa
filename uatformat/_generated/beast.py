# Generated from the schemas of uatformat. Do not edit.
"""Reads a Beast frame of UAT."""

from uatformat._runtime.cursor import Cursor, Record


def read_beast_frame(cursor: Cursor, record: Record) -> Record:
    at_kind = cursor.bits(64, "Beast frame")
    record["signal"] = at_kind & 0xFF
    message = cursor.rest()
    record["message"] = message
    return record


KINDS = {"long_adsb": 108, "short_adsb": 115, "uplink": 117}
LEN_HEAD = 8
