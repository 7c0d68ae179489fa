"""A user's program for version 1. It uses every public name, argument and flag of that release.

It passed on commit 179634a, and must never be edited. Run it in an empty folder.
"""

import asyncio
import csv
import dataclasses
import gzip
import io
import json
import pickle
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import uatformat
import uatformat.construct
import uatformat.fisb
import uatformat.kaitai
from uatformat import AdsbMessage, Decoder, FrameError, Report, Uplink, UplinkHeader

STORED = Path(__file__).resolve().parent / "reports.uat"
WIRE = bytes.fromhex("02014a71868000abcdef438e395222220dd8000000000000c603")
PAYLOAD = WIRE[6:-2]


def run(*arguments, stdin=b"", status=0):
    command = [sys.executable, "-m", "uatformat", *map(str, arguments)]
    done = subprocess.run(command, input=stdin, capture_output=True)
    assert done.returncode == status, done.stderr
    return done.stdout


def raised(kind, function, *arguments, **options):
    try:
        function(*arguments, **options)
    except kind as error:
        return error
    raise AssertionError(f"{function} raised no {kind}")


def packets():
    report = uatformat.decode(frame=WIRE, checksum="unstuffed")
    assert uatformat.encode(report=report, checksum="unstuffed") == WIRE
    assert report == Report(packet_type=1, toa=74, tor=7_440_000, payload=PAYLOAD)
    assert {report, pickle.loads(pickle.dumps(report))} == {report}
    assert (report.packet_type, report.type, report.toa) == (1, "traffic", 74)
    assert (report.tor, report.payload) == (7_440_000, PAYLOAD)
    assert (report.received_at, report.rssi, report.rs_errors) == (None, None, None)
    told = Report(1, 0, 0, PAYLOAD, received_at=1.5, rssi=-3, rs_errors=2)
    assert (told.received_at, told.rssi, told.rs_errors) == (1.5, -3.0, 2)
    assert str(raised(ValueError, Report, 1, 256, 0, PAYLOAD)).startswith("toa:")

    status = Report(0, 2, 0, b"")
    stuffed = uatformat.encode(status, checksum="stuffed")
    assert stuffed.hex() == "020010020000001203"
    decoder = Decoder(checksum="stuffed")
    damage, found = decoder.feed(chunk=b"boot" + stuffed + b"\x02")
    assert (found, [error.kind for error in decoder.close()]) == (status, ["truncated"])
    assert (damage.kind, damage.offset, damage.data) == ("noise", 0, b"boot")
    assert (damage.length, damage.line, bool(damage.reason)) == (4, None, True)
    assert isinstance(raised(FrameError, uatformat.decode, stuffed), ValueError)
    made = FrameError(kind="syntax", offset=3, data=b"x", reason="why", length=9, line=2)
    assert made == FrameError("syntax", 3, b"x", "why", 9, 2) == pickle.loads(pickle.dumps(made))


def records_and_times():
    record = uatformat.decode(WIRE).to_dict(frames=False)
    assert (record["address"], record["pressure_altitude"]) == ("abcdef", 4500)
    assert Report.from_dict(record=record) == uatformat.decode(WIRE)
    assert Report.from_dict(record | {"nic": 7}).payload[11] == 0xD7
    built = Report.from_dict({"callsign": "N1", "ground_speed": 50, "true_track": 90})
    message = built.message
    assert isinstance(message, AdsbMessage)
    assert (message.callsign, message.east_velocity, message.latitude) == ("N1", 50, None)
    assert dataclasses.asdict(message)["payload"] == built.payload
    assert str(raised(ValueError, Report.from_dict, {"nic": 16})).startswith("nic:")

    time = Decimal("1604048417.744")
    own = Report.wrap(payload=PAYLOAD, received_at=time, ownship=True, fine_nic=8, fine_nac_p=12)
    assert (own.type, own.toa, own.tor) == ("ownship", 80, 7_440_000)
    assert Report.wrap(PAYLOAD, str(time)).toa == 74
    assert own.time_of_applicability(clock=1604048420) == 1604048417.6
    assert own.time_of_reception(clock=1604048420) == 1604048417.744
    header = Report.from_dict({"slot_id": 10, "tor": 611_000})
    assert (type(header.message), round(header.station_range())) == (UplinkHeader, 29_979)


def sources():
    errors, data = [], WIRE + b"oops" + WIRE
    options = {"format": "uat", "strict": False, "checksum": "unstuffed"}
    options["on_damage"] = errors.append
    link = {"baud": 9600, "stamp": False}
    assert len(list(uatformat.read(source=io.BytesIO(data), **options, **link))) == 2
    assert len(list(uatformat.read(io.BytesIO(WIRE * 3), start=26, stop=52))) == 1
    raised(FrameError, list, uatformat.read(io.BytesIO(data), strict=True))
    raised(ValueError, list, uatformat.read(io.BytesIO(data), format="other"))
    columns = uatformat.read_columns(source=io.BytesIO(data), start=0, stop=99, **options)
    assert columns["pressure_altitude"].tolist() == [4500, 4500]
    assert columns["callsign"].tolist() == [None, None]
    assert columns["address_qualifier"].tolist() == ["adsb_icao"] * 2
    assert set(uatformat.read_columns(STORED)["type"]) == {"traffic", "ownship"}

    async def count():
        stream = asyncio.StreamReader()
        stream.feed_data(data)
        stream.feed_eof()
        return len([report async for report in uatformat.aread(source=stream, **options, **link)])

    assert (asyncio.run(count()), [error.data for error in errors]) == (2, [b"oops"] * 3)


def weather():
    fisb = uatformat.fisb
    uplinks = [report for report in uatformat.read(STORED) if report.type == "uplink"]
    message = uplinks[0].message
    assert isinstance(message, Uplink)
    assert isinstance(message, UplinkHeader)
    assert (message.slot_id, message.app_data) == (3, uplinks[0].payload[8:])
    assert uplinks[0].header_only().payload == uplinks[0].payload[:8]
    text, notam = message.frames
    (shape,) = notam.records
    assert text.reports[0].startswith("METAR KDMO")
    assert (type(text), type(shape), type(shape.vertices[0])) == (
        *(fisb.Frame, fisb.ProductRecord, fisb.Vertex),
    )
    assert shape.end == fisb.Moment(hour=22, minute=0)
    frames = [frame for report in uplinks for frame in report.message.frames]
    assert fisb.Segment(file_id=5, count=2, number=1) in [frame.segment for frame in frames]
    assert next(type(frame.listed[0]) for frame in frames if frame.listed) is fisb.ListedReport
    joiner = fisb.SegmentJoiner(most_segments=10)
    (whole,) = [frame for report in uplinks for frame in joiner.add(report=report)]
    assert whole.records[0].text == "A NOTAM IN TWO SEGMENTS"
    bounds = fisb.block_bounds(block_number=0x4A570, scale=0, southern=False)
    assert [round(edge, 2) for edge in bounds] == [-123.2, 45.07, -122.4, 45.13]


def other_parsers():
    from construct import GreedyBytes

    definitions = uatformat.construct
    packet = definitions.Packet.parse(WIRE)
    assert definitions.Stream.build([packet, packet]) == WIRE * 2
    adsb = definitions.Adsb.parse(packet.payload)
    assert (adsb.state_vector.pressure_altitude, definitions.Adsb.build(adsb)) == (4500, PAYLOAD)
    assert definitions.UplinkHeader.parse(bytes(6) + b"\x05\x00").slot_id == 5
    assert definitions.Uplink.parse(bytes(432)).app_data == bytes(424)
    assert definitions.DleStuffing(GreedyBytes).build(b"\x02") == b"\x10\x02"
    stream = uatformat.kaitai.UatStream.from_bytes(WIRE)
    assert stream.packets[0].report.adsb.state_vector.pressure_altitude == 4500
    assert uatformat.kaitai.UatReport.from_bytes(WIRE[1:-1]).toa == 74


def commands():
    assert run("--version").split() == [b"uatformat", uatformat.__version__.encode()]
    run("demo", "--save", "demo.uat")
    run("demo", "--type", "ownship", "--format", "jsonl", "--output", "own.txt")
    assert {report.type for report in uatformat.read("own.txt")} == {"ownship"}

    shared = ["--checksum", "unstuffed", "--baud", "9600", "--type", "traffic", "--strict"]
    for format in ("uat", "dump978", "gdl90"):
        data = run("convert", "--from", "uat", "--to", format, "--no-stamp", *shared, stdin=WIRE)
        line = run("decode", "-", "--from", format, "--format", "jsonl", *shared, stdin=data)
        assert json.loads(line)["payload"] == PAYLOAD.hex()
    assert run("convert", "--from", "jsonl", stdin=line) == WIRE
    assert b"abcdef" in run("decode", "--from", "hex", "--format", "text", stdin=hexed())
    stamped = run("decode", "--stamp", "--format", "jsonl", stdin=b"-%s;\n" % hexed(PAYLOAD))
    assert "received_at" in json.loads(stamped)
    (row,) = csv.DictReader(run("decode", "--format", "csv", stdin=WIRE).decode().splitlines())
    assert (row["address"], row["callsign"]) == ("abcdef", "")
    assert json.loads(run("decode", "--format", "geojson", stdin=WIRE))["features"][0]["geometry"]
    run("decode", "demo.uat", "demo.uat", "--format", "parquet", "-o", "twice.parquet")
    run("convert", "twice.parquet", "--output", "twice.uat.gz")
    assert gzip.decompress(Path("twice.uat.gz").read_bytes()) == Path("demo.uat").read_bytes() * 2
    run("decode", "--strict", stdin=WIRE + b"x", status=1)
    run("decode", "--other", status=2)

    options = ["--uplink-headers", "--to-checksum", "stuffed", "--replay", "--speed", "1e6"]
    short = run("convert", "demo.uat", *options)
    options = ["--from", "uat", "--checksum", "stuffed", "--baud", "9600", "--format", "json"]
    result = json.loads(run("check", *options, stdin=short))
    rules = {rule["id"]: rule["result"] for rule in result["rules"]}
    assert (result["result"], result["warnings"]) == ("pass", [])
    assert (rules["j2_uplink_header"], rules["j2_uplink"]) == ("pass", "not exercised")
    assert b"PASS" in run("check", "--from", "hex", "--format", "text", stdin=hexed())
    assert b"4500" in run("explain", "--checksum", "unstuffed", WIRE.hex())
    run("plot", "demo.uat", "--from", "uat", "--no-stamp", *shared, "-o", "map.svg")
    assert b"<svg" in Path("map.svg").read_bytes()
    run("schema", "schemas")
    assert json.loads(Path("schemas/test_vectors.json").read_text())["vectors"]


def hexed(data=WIRE):
    return data.hex().encode()


for part in (packets, records_and_times, sources, weather, other_parsers, commands):
    part()
print("all parts passed")
