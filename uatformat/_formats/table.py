"""The table of formats. A new format is one module, and one line here."""

from uatformat._formats import csv, dump978, gdl90, hex, jsonl, parquet, uat

# When two parsers have proof at once, the earlier wins.
_FORMATS = (
    dump978.FORMAT,
    jsonl.FORMAT,
    hex.FORMAT,
    gdl90.FORMAT,
    uat.FORMAT,
    csv.FORMAT,
    parquet.FORMAT,
)

FORMATS = {each.name: each for each in _FORMATS}
PARSERS = {each.name: each.parser for each in _FORMATS if each.parser}
FILE_READERS = {each.name: each.file_reader for each in _FORMATS if each.file_reader}
PACKET_WRITERS = {each.name: each.packet_writer for each in _FORMATS if each.packet_writer}
RECORD_WRITERS = {each.name: each.record_writer for each in _FORMATS if each.record_writer}
BY_ENDING = {ending: each for each in _FORMATS for ending in (each.name, *each.other_endings)}
