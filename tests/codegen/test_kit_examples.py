"""The programs `totals` and `dump978` of each kit, compared with Python."""

import re

import uatformat
from tests.codegen.test_kits import damaged_uplinks, expected, rough_input
from tests.codegen.test_oracle import random_reports
from tests.kits import every_kit
from tests.support import line_of, records_in, wire_of

ENVELOPE_KEYS = {"type", "packet_type", "toa", "tor", "payload"}


def totals_of(wire):
    messages = [each for each in expected(wire) if each["type"] in ("traffic", "ownship")]
    sums = [
        len(messages),
        sum(each.get("pressure_altitude", 0) for each in messages),
        sum(each.get("nac_p", 0) for each in messages),
        sum(len(each.get("callsign", "")) for each in messages),
    ]
    return " ".join(map(str, sums)) + "\n"


def output_of(kit, goal, data):
    (kit.folder / "in put").write_bytes(data)
    return kit.make(goal, "FILE=in put")


@every_kit
def test_totals_sums_good_and_damaged_input(kit):
    for wire in (b"", wire_of(random_reports(1000)) + rough_input()):
        assert output_of(kit, "totals", wire).stdout.decode() == totals_of(wire)


@every_kit
def test_totals_exceed_32_bits(kit):
    wire = uatformat.encode(uatformat.Report.from_dict({"pressure_altitude": 100_000}))
    assert output_of(kit, "totals", wire * 50_000).stdout == b"50000 5000000000 0 0\n"


@every_kit
def test_totals_does_not_rebuild(kit):
    def modification_times():
        paths = (path for path in kit.folder.rglob("*") if path.is_file())
        return {path: path.stat().st_mtime_ns for path in paths}

    output_of(kit, "totals", b"")
    before = modification_times()
    kit.make("totals", "FILE=in put")
    assert modification_times() == before


@every_kit
def test_the_dump978_example_decodes_bare_payloads(kit):
    adsb = [report for report in random_reports(300) if report.type == "traffic"]
    reports = adsb + list(damaged_uplinks())[::10]
    lines = "".join(f"{line_of(report.payload)}rs=1;\n" for report in reports)
    wanted = [
        {key: value for key, value in report.to_dict().items() if key not in ENVELOPE_KEYS}
        for report in reports
    ]
    assert records_in(output_of(kit, "dump978", lines.encode()).stdout) == wanted


@every_kit
def test_the_dump978_example_reports_bad_lines_and_continues(kit):
    good = line_of(uatformat.Report.from_dict({"address": "abcdef"}).payload).encode()
    bad = [b"-00;", b"-" + b"zz" * 18 + b";", b"-" + b"0" * 35 + b";", b"\xff\xfe", b"+" * 99_999]
    done = output_of(kit, "dump978", b"\n".join([*bad, good + b"\r", b"", good]))
    assert [record["address"] for record in records_in(done.stdout)] == ["abcdef"] * 2
    assert re.findall(r"^line (\d+): \S", done.message, re.MULTILINE) == list("12345")
