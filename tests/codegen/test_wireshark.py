"""The dissector in tshark, against Python, on capture files.

One test runs it outside Wireshark, under `lua5.3` or the program that UATFORMAT_LUA names.
"""

import gzip
import json
import math
import os
import random
import re
import struct
from collections import defaultdict
from itertools import product
from pathlib import Path
from xml.etree import ElementTree

import pytest

import uatformat
from tests import dialects
from tests.captures import pcap, tcp, udp
from tests.conformance.tables import packet
from tests.dialect import vendors
from tests.dialect.codecs import codec_of
from tests.dialect.examples import EXAMPLES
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
    records_in,
    run,
    wire_of,
)

pytestmark = pytest.mark.xdist_group("wireshark")

PORT = 9780
OF_THE_SOURCE = {"received_at", "rssi", "rs_errors"}
ENVELOPE = {"type", "packet_type", "toa", "tor", "payload"}
PROGRAMS = Path(__file__).with_name("programs") / "lua"
RELEASED = Path(__file__).parents[1] / "compatibility" / "version_2" / "dialects"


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
            elif isinstance(value, bytes):
                assert text.replace(":", "") == value.hex(), name
            elif isinstance(value, float) and math.isfinite(value):
                # tshark prints 15 digits.
                assert abs(float(text) - value) <= abs(value) * 1e-14, name
            else:
                assert text == str(value).replace("\0", "\N{SYMBOL FOR NULL}"), name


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
        for name in ENVELOPE:
            del frame[name]
        assert_same(frame, tshark.expected([fields]))


def test_a_dialect_may_exceed_the_limits_of_lua_on_local_variables_and_nesting(tmp_path):
    numbers = range(1, 221)
    lines = ["meta: {id: many, title: Many}", "-packet-type: 5", "seq:"]
    lines += [f"  - {{id: raw_{n}, type: u1}}" for n in numbers]
    lines += ["instances:"]
    lines += [f"  v{n}: {{-record: true, value: raw_{n} - 1, if: raw_{n} != 0}}" for n in numbers]
    # This is the deepest expression that a dialect may have.
    lines += [f"  sum: {{-record: true, value: raw_1{' + raw_2' * 63}}}"]
    (tmp_path / "many.ksy").write_text("\n".join(lines))
    tshark = Tshark(tmp_path / "out", "--dialect", tmp_path / "many.ksy")
    wire = uatformat.encode(uatformat.Report(5, 0, 0, bytes(numbers)))
    shown = tshark.values(pcap([udp(wire, PORT)]))
    assert [shown[f"v{n}"] for n in numbers] == [[str(n - 1)] for n in numbers]
    assert shown["sum"] == [str(1 + 2 * 63)]


def test_a_dialect_with_too_many_paths_is_refused(tmp_path):
    lines = ["meta: {id: doubling}", "-packet-type: 5", "seq: [{id: a, type: t0}]", "types:"]
    lines += [
        f"  t{n}: {{seq: [{{id: a, type: t{n + 1}}}, {{id: b, type: t{n + 1}}}]}}"
        for n in range(15)
    ]
    (tmp_path / "doubling.ksy").write_text("\n".join([*lines, "  t15: {}"]))
    options = ["--dialect", tmp_path / "doubling.ksy"]
    done = run("generate", "wireshark", tmp_path / "out", *options, status=1)
    assert "`doubling` needs more than 20,000 Wireshark fields" in done.message


def test_dialects_share_their_keys_with_other_packet_types(tmp_path):
    keys = ["hour", "nic", "callsign"]
    layouts = {5: ["type: u8", "type: u1", "size: 2"], 6: ["type: s1", "type: u4", "type: strz"]}
    for number, fields in layouts.items():
        lines = [f"meta: {{id: d{number}, endian: be, encoding: ASCII}}", f"-packet-type: {number}"]
        seq = (f"{{id: {k}, -record: true, {f}}}" for k, f in zip(keys, fields, strict=True))
        (tmp_path / f"{number}.ksy").write_text("\n".join([*lines, f"seq: [{', '.join(seq)}]"]))
    tshark = Tshark(tmp_path / "out", *dialects.options_for(sorted(tmp_path.glob("*.ksy"))))
    payloads = {5: b"\xff" * 8 + b"\x07\xab\xcd", 6: b"\xff" * 5 + b"N\x1b[1m\0"}
    data = pcap([udp(packet(n, payload=payload), PORT) for n, payload in payloads.items()])
    shown = tshark.values(data)
    assert (shown["hour._large"], shown["hour"]) == ([str(2**64 - 1)], ["-1"])
    assert shown["nic"] == ["7", str(2**32 - 1)]
    assert shown["callsign"] == ["abcd", "N\x1b[1m"]
    assert "frames.hour" in tshark.fields
    assert "d6 N?[1m" in tshark.output(data)
    assert "\x1b" not in tshark.output(data, "-V")


RELEASED_TYPES = {
    "FT_INT32": "gain frequency supply charge load deepest depth count offset match total byte "
    "word signed_byte signed_word big_word big_signed_word little_signed_word nibble nic "
    "temperature a negated quotient remainder bits with_size b sum chosen tripled level_number "
    "step",
    "FT_INT64": "uptime kilo_uptime drift long signed_long big_long big_signed_long "
    "little_signed_long wide_bits casts",
    "FT_DOUBLE": "end volts fraction factor scaled",
    "FT_BOOLEAN": "doubled has_volts locked gps_ok inside outside p q neither same differs is_high "
    "is_odd_level",
    "FT_STRING": "variant class serial side clock_source little_word little_long hex_bits mode "
    "level next_level",
}
"""The types that version 2 gave to the keys of its dialects."""


def test_released_dialects_keep_their_names_types_and_values(tmp_path):
    tshark = Tshark(tmp_path, *dialects.options_for(sorted(RELEASED.glob("*.ksy"))))
    listing = call("tshark", "-G", "fields", "-X", f"lua_script:{tshark.script}").stdout.decode()
    types = dict(re.findall(r"\tuat\.(\S+)\t(FT_\w+)", listing))
    for type_, names in RELEASED_TYPES.items():
        assert {name: types[name] for name in names.split()} == dict.fromkeys(names.split(), type_)
    parts = pieces((RELEASED / "packets.uat").read_bytes(), random.Random(8), 900)
    shown = tshark.values(pcap([udp(part, PORT) for _, part in parts]))
    assert_same(shown, tshark.expected(records_in((RELEASED / "packets.jsonl").read_bytes())))


OPERATIONS, OPERATIONS_TYPE = PROGRAMS / "operations.ksy", 250
INTEGERS = [0, 1, -1, -7, 63, 2**24, -(2**31), 2**32 + 5, 2**53 - 1, -(2**53), 2**53 + 1]
INTEGERS += [0x123456789ABCDEF, 2**63 - 1, -(2**63)]
REALS = [0.0, -0.0, 0.1, -7.5, 5e-324, 1e-5, 2.0**53, -(2.0**63), 1e22, 1e300, math.inf, math.nan]
TEXTS = [b"", b" -12\n", b"zZ", b"7" * 40, b"a\0b", b"%s\x1b'\\", "é'\"€🚁".encode(), b"\xc3\xbf"]
TEXTS += [b"\xc0\x80", b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\xe2\x82"]


def operands():
    """Yield payloads of `operations.ksy`, with values at the limits of doubles and of limbs."""
    chance = random.Random(9)
    pairs = list(product(INTEGERS, INTEGERS))
    pairs += [[chance.randrange(-(2**n), 2**n) for n in (63, width)] for width in range(1, 64, 2)]
    for a, b in pairs:
        yield struct.pack(">qqdd", a, b, *chance.choices(REALS, k=2)) + chance.choice(TEXTS)


@pytest.fixture(scope="module")
def vendors_tshark(tmp_path_factory):
    folder = tmp_path_factory.mktemp("vendors")
    return Tshark(folder / "out", *dialects.options_for([*vendors.written(folder), OPERATIONS]))


@pytest.fixture(scope="module")
def decoded_samples():
    """Return the packet type, the payload and Python's result for each sample."""
    codecs = vendors.codecs() | {OPERATIONS_TYPE: codec_of(OPERATIONS.read_text(encoding="utf-8"))}
    samples = vendors.samples() + [(OPERATIONS_TYPE, payload) for payload in operands()]
    return [(number, payload, codecs[number].decode(payload)) for number, payload in samples]


def values_by_path(value, path, found):
    """Collect a record's values by their paths, without list indexes. An object counts as empty."""
    for item in value if isinstance(value, list) else [value]:
        found[path].append("" if isinstance(item, dict) else item)
        for key, each in item.items() if isinstance(item, dict) else ():
            values_by_path(each, f"{path}.{key}", found)


def assert_same_record(items, decoded):
    """Compare the names and texts of one packet's tree items with Python's record and problems."""
    shown, expected, problems = defaultdict(list), defaultdict(list), []
    prefix = "fields." if "fields" in (decoded.values or {}) else ""
    for name, text in items:
        if name == "_ws.expert.message":
            problems.append(text.partition(": ")[2])
        elif name.startswith("uat.") and name.split(".")[1] not in ENVELOPE:
            path = re.sub(r"^uat\.(dialect\.\w+\.?)?|\._\w+", "", name)
            shown[(prefix + path).rstrip(".")].append(text)
    for key, value in (decoded.values or {}).items():
        values_by_path(value, key, expected)
    assert problems == list(decoded.problems[:16])
    assert_same(shown, expected)


def items_in(pairs):
    for name, value in pairs:
        is_subtree = isinstance(value, list)
        yield name, "" if is_subtree else value
        yield from items_in(value) if is_subtree else ()


def test_vendor_layouts_and_random_schemas_equal_python(vendors_tshark, decoded_samples):
    data = pcap([udp(packet(n, payload=payload), PORT) for n, payload, _ in decoded_samples])
    output = vendors_tshark.output(data, "-T", "json", "-J", "uat")
    assert "_ws.lua.error" not in output
    frames = json.loads(output, object_pairs_hook=list)
    for frame, (_, _, decoded) in zip(frames, decoded_samples, strict=True):
        items = list(items_in(frame))
        assert (("uat.payload.malformed", "") in items) == (decoded.values is None)
        assert_same_record(items, decoded)


def test_dialects_give_the_same_values_in_a_lua_that_has_integers(vendors_tshark, decoded_samples):
    lua = os.environ.get("UATFORMAT_LUA", "lua5.3")
    need(lua)
    lines = "".join(f"{packet(n, payload=payload).hex()}\n" for n, payload, _ in decoded_samples)
    done = call(lua, PROGRAMS / "wireshark.lua", vendors_tshark.script, stdin=lines.encode())
    for items, (_, _, decoded) in zip(records_in(done.stdout), decoded_samples, strict=True):
        assert_same_record([(name, bytes.fromhex(text).decode()) for name, text in items], decoded)


def example_capture():
    return pcap([udp(packet(e.packet_type, payload=e.payload), PORT) for e in EXAMPLES])


def test_the_keys_of_dialects_can_be_filtered_by_type(vendors_tshark):
    tests = {
        "identity": "uat.serial == 81985529216486895 && uat.serial != 81985529216486894",
        "tower_list": "uat.dialect.tower_list.towers.lat > 40.5 && uat.cpu_temp > 0",
        "plain": "uat.dialect.plain.top.noise < -89 && uat.dialect.plain.note contains 02:10",
        "blocks": 'count(uat.dialect.vendor_blocks.blocks) == 3 && uat.crc == "beef"',
        "language": "uat.dialect.language.largest == 18446744073709551615"
        " && uat.dialect.language.items.value.x == -2"
        ' && uat.dialect.language.items.value._text == "x"'
        " && uat.dialect.language.items.extra._integer == -1"
        " && uat.dialect.language.items.extra._integer._large > 18446744073709551614",
    }
    options = ["-Y", " || ".join(f"({each})" for each in tests.values())]
    found = vendors_tshark.output(example_capture(), *options, "-T", "fields", "-e", "frame.number")
    names = [each.name for each in EXAMPLES]
    assert found.split() == [str(names.index(name) + 1) for name in tests]


def test_a_key_highlights_its_bytes(vendors_tshark):
    output = vendors_tshark.output(example_capture(), "-T", "pdml", "-Y", "uat.cpu_temp == 455")
    places = defaultdict(list)
    for field in ElementTree.fromstring(output).iter("field"):
        name = field.get("name").rpartition(".")[2]
        places[name].append((int(field.get("pos", 0)), int(field.get("size", 0))))
    start = places["payload"][-1][0]
    assert places["cpu_temp"] == [(start + 1, 2)]
    assert places["towers"] == [(start + 4, 6), (start + 10, 6)]
    assert places["lon"] == [(start + 7, 3), (start + 13, 3)]
