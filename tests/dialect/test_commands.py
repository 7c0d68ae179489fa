"""The example layouts through the commands, and through each format that stores records."""

import csv
import json

import pyarrow.parquet as pq
import pytest

from tests.conformance.tables import packet
from tests.dialect.examples import EXAMPLES, PATHS, UNREADABLE, roughly
from tests.dialects import options_for
from tests.support import run

pytestmark = pytest.mark.slow

AWKWARD = """
meta: {id: awkward, endian: be, encoding: UTF-8}
-packet-type: 9
seq:
  - {id: big, type: u8, -record: true, if: not _io.eof}
  - {id: gain, type: f4, -record: true, if: not _io.eof}
  - {id: mode, type: s2, enum: mode, -record: true, if: not _io.eof}
  - {id: remark, type: str, size-eos: true, -record: true, if: not _io.eof}
enums: {mode: {-1: idle}}
"""
PLAIN_TEXTS = ["=1+2", 'a,"b";c', "é🚁", "None", "007"]
ESCAPED_TEXTS = [" a\n\x1b[31m\\n ", "'=x", "  ", "\0"]
NUMBERS = [
    "ffffffffffffffff 7fc00000 ffff",
    "0123456789abcdef ff800000 fed4",
    "0020000000000001 00000001 0005",
]


def awkward(texts):
    return b"".join(
        packet(9, payload=bytes.fromhex(NUMBERS[index % 3]) + text.encode())
        for index, text in enumerate(texts)
    )


EXAMPLE_WIRE = b"".join(packet(each.packet_type, payload=each.payload) for each in EXAMPLES)
WRITABLE = EXAMPLE_WIRE + awkward(PLAIN_TEXTS + ESCAPED_TEXTS)
WIRE = WRITABLE + packet(9) + packet(47)
WIRE += b"".join(packet(number, payload=payload) for number, payload in UNREADABLE)


@pytest.fixture
def options(tmp_path):
    (tmp_path / "awkward.ksy").write_text(AWKWARD)
    return options_for([*PATHS, tmp_path / "awkward.ksy"])


def test_json_is_valid_and_exact(options):
    lines = run("decode", *options, "--format", "jsonl", stdin=WIRE).stdout.splitlines()
    records = [json.loads(line, parse_constant=pytest.fail) for line in lines]
    for example, record in zip(EXAMPLES, records, strict=False):
        assert dict(list(record.items())[5:]) == roughly(example.record)
    assert [(r["big"], r["gain"], r["mode"]) for r in records[len(EXAMPLES) :][:2]] == [
        (2**64 - 1, "NaN", "idle"),
        (0x0123456789ABCDEF, "-Infinity", -300),
    ]


@pytest.mark.parametrize("ending", ["jsonl", "csv", "parquet"])
def test_stored_records_give_the_same_packets(options, tmp_path, ending):
    run("decode", *options, "-o", stored := tmp_path / f"x.{ending}", stdin=WIRE)
    assert run("convert", stored, "--strict", *options).stdout == WIRE
    assert run("convert", stored, "--strict").stdout == WIRE


@pytest.mark.parametrize("ending", ["jsonl", "csv", "parquet"])
def test_stored_records_give_the_same_packets_without_their_payloads(options, tmp_path, ending):
    run("decode", *options, "-o", stored := tmp_path / f"x.{ending}", stdin=WRITABLE)
    if ending == "parquet":
        table = pq.read_table(stored)
        assert (str(table["big"].type), table["big"].drop_null()[0].as_py()) == (
            "uint64",
            2**64 - 1,
        )
        pq.write_table(table.drop_columns("payload"), stored)
    elif ending == "csv":
        stored.write_text(stored.read_text("utf-8").replace(",payload,", ",old,", 1), "utf-8")
    else:
        stored.write_text(stored.read_text("utf-8").replace('"payload":', '"old":'), "utf-8")
    assert run("convert", stored, "--strict", *options).stdout == WRITABLE


def test_a_table_keeps_text_as_text(options):
    table = run("decode", *options, "--format", "csv", stdin=awkward(PLAIN_TEXTS + ESCAPED_TEXTS))
    rows = list(csv.DictReader(table.stdout.decode().splitlines()))
    assert [row["remark"] for row in rows][::5] == ["'=1+2", r"\x20a\n\x1b[31m\\n\x20"]


def test_a_number_that_a_spreadsheet_has_rounded_is_not_an_edit(options):
    wire = awkward(["a", "b"])
    table = run("decode", *options, "--format", "csv", stdin=wire).stdout
    table = table.replace(b"18446744073709551615", b"1.84467E+19")
    table = table.replace(b"81985529216486895", b"81985529216486900")
    assert run("convert", "--strict", *options, stdin=table).stdout == wire


def test_text_shows_paths_and_no_control_character(options):
    text = run("decode", *options, stdin=WIRE).stdout.decode()
    assert "type=diversity  top.noise=-90  top.gain=1.5  bottom.noise=-85" in text
    assert 'short_name=Acme  long_name="Acme Scout 2"' in text
    assert "towers.1.lat=40.78125" in text
    assert text.replace("\n", "").isprintable()


def test_explain_shows_hidden_fields_with_their_places(options):
    wire = packet(102, payload=bytes.fromhex("ff67001bfc7cffff"))
    rows = [
        line.split() for line in run("explain", *options, wire.hex()).stdout.decode().splitlines()
    ]
    assert ["5.2", "15", "fc", "7c", "heading_raw", "=", "31868"] in rows
    assert ["roll", "=", "-15.3"] in rows
    wrong = run("explain", *options, packet(60, payload=bytes(14)).hex()).stdout.decode()
    assert "fields.magic: expected the bytes a5, but found 00" in wrong


def test_explain_shows_the_fields_before_an_error_and_the_bytes_after_the_last(options):
    def explained(payload):
        return run("explain", *options, packet(47, payload=bytes.fromhex(payload)).hex()).stdout

    assert b"squawk_code = 1200\n" in (cut := explained("02b004"))
    assert (b"board_temp = " in cut, b"board_temp: the data ends after byte 3" in cut) == (
        False,
        True,
    )
    assert b"2 bytes after the last field" in explained("01b004aabb")


def test_check_fails_a_payload_that_does_not_fit(options):
    result = json.loads(run("check", *options, "--format", "json", stdin=WIRE, status=1).stdout)
    counts = {rule["id"]: (rule["passes"], rule["failures"]) for rule in result["rules"]}
    assert (counts["j2_plain"], counts["j2_optional_tail"]) == ((1, 1), (2, 2))


def test_a_row_that_version_2_could_not_read_keeps_its_payload(options):
    table = b"type,packet_type,toa,tor,payload,msg_version,squawk_code,board_temp\n"
    table += b"optional_tail,47,0,0,01b004,,,\n"
    wanted = packet(47, payload=bytes.fromhex("01b004"))
    assert run("convert", "--strict", *options, stdin=table).stdout == wanted
