"""The dissector in tshark, against Python, on capture files."""

import gzip
import json
import random
import re
from collections import defaultdict

import pytest

import uatformat
from tests import dialects
from tests.captures import pcap, tcp, udp
from tests.support import (
    ALL_VECTORS,
    CAPTURES,
    DEMO,
    VECTOR_WIRE,
    call,
    capture,
    captures_folder,
    damaged,
    events_of,
    need,
    run,
    wire_of,
)

pytestmark = pytest.mark.xdist_group("wireshark")

PORT = 9780
OF_THE_SOURCE = {"received_at", "rssi", "rs_errors"}


class Tshark:
    def __init__(self, folder, *options):
        need("tshark")
        run("generate", "wireshark", folder, *options)
        self.script, self.file = folder / "uat.lua", folder / "test.pcap"
        listed = re.findall(r'^  \["([\w.]+)"\] = \{"', self.script.read_text(), re.M)
        self.fields = [*listed, "damage.kind", "gdl90.message_id"]

    def output(self, data, *options):
        self.file.write_bytes(data)
        done = call("tshark", "-n", "-X", f"lua_script:{self.script}", "-r", self.file, *options)
        assert "Lua" not in done.message
        return done.stdout.decode()

    def frames(self, data, *options):
        """For each frame of the capture, the values of each field."""
        names = ["_ws.lua.error", *(f"uat.{name}" for name in self.fields)]
        chosen = [word for name in names for word in ("-e", name)]
        layers = json.loads(self.output(data, "-T", "json", *chosen, *options))
        return [
            {name.removeprefix("uat."): found for name, found in each["_source"]["layers"].items()}
            for each in layers
        ]

    def values(self, data, *options):
        joined = defaultdict(list)
        for frame in self.frames(data, *options):
            for name, found in frame.items():
                joined[name] += found
        return joined

    def expected(self, records):
        found = defaultdict(list)
        for record in records:
            for name, value in self._flat(record, ""):
                found[name].append(value)
        return found

    def _flat(self, record, holder):
        for key, value in record.items():
            for item in value if isinstance(value, list) else [value]:
                if isinstance(item, dict):
                    yield from self._flat(item, key)
                elif key not in OF_THE_SOURCE:
                    yield (f"{holder}.{key}" if f"{holder}.{key}" in self.fields else key), item


def assert_same(shown, expected):
    assert shown.keys() == expected.keys()
    for name, values in expected.items():
        for text, value in zip(shown[name], values, strict=True):
            if isinstance(value, bool):
                assert text in (str(value), str(int(value))), name
            elif isinstance(value, float):
                # tshark prints 15 digits.
                assert abs(float(text) - value) <= abs(value) * 1e-14, name
            else:
                assert text == str(value), name


@pytest.fixture(scope="module")
def tshark(tmp_path_factory):
    return Tshark(tmp_path_factory.mktemp("wireshark"))


def pieces(data, chance, most):
    at = 0
    while at < len(data):
        size = chance.randint(1, most)
        yield at, data[at : at + size]
        at += size


def records_of(wire, **options):
    events = events_of(wire, **options)
    return [event.to_dict() for event in events if isinstance(event, uatformat.Report)]


@pytest.mark.parametrize("name", CAPTURES)
def test_a_converted_recording_opens_without_settings_and_equals_python(tshark, name):
    data = run("convert", capture(name), "--to", "pcap").stdout
    records = records_of(run("convert", capture(name), "--to", "uat").stdout)
    assert records
    assert_same(tshark.values(data), tshark.expected(records))


def test_the_vectors_and_a_frame_of_every_product(tshark):
    wire = VECTOR_WIRE + b"".join(bytes.fromhex(each["wire"]) for each in ALL_VECTORS["frames"])
    datagrams = [udp(piece, PORT) for _, piece in pieces(wire, random.Random(1), 900)]
    shown = tshark.values(pcap(datagrams))
    assert any(report.startswith("METAR") for report in shown["reports"])
    assert_same(shown, tshark.expected(records_of(wire)))


@pytest.mark.parametrize("most", [1, 7, 1400])
@pytest.mark.parametrize("transport", ["tcp", "udp"])
def test_packets_may_be_split_and_joined_in_any_way_on_any_port(tshark, transport, most):
    wire = wire_of(list(uatformat.read(DEMO))[:60])
    parts = pieces(wire, random.Random(most), most)
    frames = [tcp(1 + at, part) if transport == "tcp" else udp(part, 5555) for at, part in parts]
    for passes in ([], ["-2"]):
        assert_same(tshark.values(pcap(frames), *passes), tshark.expected(records_of(wire)))


def test_a_segment_that_is_sent_again_or_late_counts_once_and_in_its_place(tshark):
    wire = wire_of(list(uatformat.read(DEMO))[:60])
    frames = [tcp(1 + at, part) for at, part in pieces(wire, random.Random(3), 90)]
    frames[5:7] = [frames[6], frames[5]]
    frames.insert(11, frames[9])
    shown = tshark.values(pcap(frames), "-o", "tcp.reassemble_out_of_order:TRUE")
    assert_same(shown, tshark.expected(records_of(wire)))


@pytest.mark.parametrize("seed", range(3))
def test_damage_is_expert_information_and_costs_no_packet(tshark, seed):
    chance = random.Random(seed)
    clean = wire_of(list(uatformat.read(DEMO))[:400])
    wire = clean[:900] + damaged(clean, 150, chance) + clean[:900] + clean[-26:] + VECTOR_WIRE
    data = pcap([udp(part, PORT) for _, part in pieces(wire, chance, 300)])
    shown = tshark.values(data)
    kinds = [event.kind for event in events_of(wire) if isinstance(event, uatformat.FrameError)]
    assert shown.pop("damage.kind") == kinds
    assert_same(shown, tshark.expected(records_of(wire)))
    assert f"Errors ({len(kinds)})" in tshark.output(data, "-q", "-z", "expert")


def test_damaged_uplinks_give_the_same_frames(tshark):
    chance = random.Random(4)
    uplinks = [
        uatformat.decode(bytes.fromhex(each["wire"])).payload for each in ALL_VECTORS["frames"]
    ]
    reports = []
    for payload in map(bytearray, uplinks * 20):
        payload[chance.randrange(8, 50)] = chance.randrange(256)
        reports.append(uatformat.Report(3, 0, 0, bytes(payload)))
    data = pcap([udp(uatformat.encode(report), PORT) for report in reports])
    shown = tshark.values(data)
    assert len(shown["error"]) > 20
    assert_same(shown, tshark.expected(report.to_dict() for report in reports))
    assert "Malformed frame" in tshark.output(data, "-q", "-z", "expert")


def passed_through(source):
    """GDL 90 has no TOA, and a time that is no time is no field."""
    for report in uatformat.read(source, traffic_reports=False):
        record = report.to_dict()
        yield {key: value for key, value in record.items() if key != "toa" and key != "tor"}


@pytest.mark.parametrize("port", [4000, 5555])
def test_uat_inside_gdl_90(tshark, tmp_path, port):
    run("convert", DEMO, "--to", "gdl90", "-o", tmp_path / "demo.gdl90")
    data = (tmp_path / "demo.gdl90").read_bytes()
    shown = tshark.values(pcap([udp(p, port) for _, p in pieces(data, random.Random(5), 500)]))
    reports = list(uatformat.read(tmp_path / "demo.gdl90"))
    assert shown.pop("tor") == [str(report.tor) for report in reports if report.tor]
    assert "0" in shown.pop("gdl90.message_id")
    assert_same(shown, tshark.expected(passed_through(tmp_path / "demo.gdl90")))


@pytest.mark.parametrize("name", ["stratux-padded", "stratux-short", "cockpit"])
def test_recordings_of_gdl_90_equal_python(tshark, name):
    path = captures_folder() / "gdl90" / f"{name}.gdl90.gz"
    parts = pieces(gzip.decompress(path.read_bytes()), random.Random(6), 1400)
    shown = tshark.values(pcap([udp(part) for _, part in parts]))
    assert shown.pop("gdl90.message_id")
    for name in ("tor", "damage.kind"):
        shown.pop(name, None)
    assert_same(shown, tshark.expected(passed_through(path)))


def test_other_traffic_is_left_alone(tshark):
    chance = random.Random(7)
    frames = [udp(chance.randbytes(900), 5555, host=host) for host in range(2, 200)]
    assert tshark.output(pcap(frames), "-Y", "uat") == ""


def test_dialects_get_their_fields(tmp_path):
    paths = dialects.written(tmp_path)
    tshark = Tshark(tmp_path / "out", *dialects.options_for(paths))
    frames = tshark.frames(pcap([udp(packet, PORT) for packet in dialects.PACKETS]))
    for frame, fields in zip(frames, dialects.FIELDS, strict=False):
        for name in ("type", "packet_type", "toa", "tor", "payload"):
            del frame[name]
        assert_same(frame, tshark.expected([fields]))


def test_a_dialect_may_have_more_fields_than_lua_has_local_variables(tmp_path):
    numbers = range(1, 221)
    lines = ["meta: {id: many, title: Many}", "-packet-type: 5", "seq:"]
    lines += [f"  - {{id: raw_{n}, type: u1}}" for n in numbers]
    lines += ["instances:"]
    lines += [f"  v{n}: {{-record: true, value: raw_{n} - 1, if: raw_{n} != 0}}" for n in numbers]
    (tmp_path / "many.ksy").write_text("\n".join(lines))
    tshark = Tshark(tmp_path / "out", "--dialect", tmp_path / "many.ksy")
    wire = uatformat.encode(uatformat.Report(5, 0, 0, bytes(numbers)))
    shown = tshark.values(pcap([udp(wire, PORT)]))
    assert [shown[f"v{n}"] for n in numbers] == [[str(n - 1)] for n in numbers]
