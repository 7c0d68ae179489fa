# Generated from the schemas of uatformat. Do not edit.
"""Reads a Beast frame of UAT."""

from uatformat._runtime.cursor import Cursor, Record

KINDS = {"long_adsb": 108, "short_adsb": 115, "uplink": 117}
LEN_HEAD = 8


def read_beast_frame(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(64, "Beast frame")
    record["signal"] = word & 0xFF
    record["message"] = cursor.rest()
    return record
