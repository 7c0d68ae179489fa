# Generated from the schemas of uatformat. Do not edit.
"""Reads a frame of the Stratux radio."""

from uatformat._runtime.cursor import Cursor, Record


def read_stratux_radio_frame(cursor: Cursor, record: Record) -> Record:
    at_len_message = cursor.bits(24, "Stratux radio frame")
    record["len_message"] = (at_len_message >> 16) + (at_len_message >> 8 & 0xFF) * 256
    raw_rssi = at_len_message & 0xFF
    record["rssi"] = raw_rssi - (256 if raw_rssi >= 128 else 0)
    cursor.take(4, "Stratux radio frame")
    message = cursor.rest()
    record["message"] = message
    return record


LEN_HEAD = 7
LEN_LENGTH = 2
