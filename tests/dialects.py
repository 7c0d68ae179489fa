"""Made-up dialects, with packets whose values are worked out by hand."""

from tests.conformance.tables import packet

HEALTH = """
meta: {id: acme_health, title: Health, ks-version: '0.11', bit-endian: be}
-packet-type: 5
seq:
  - {id: gps_ok, -record: true, type: b1, doc: Whether the GPS has a fix.}
  - {id: reserved, type: b7}
  - {id: raw_temperature, type: b8}
instances:
  temperature: {-record: true, -unit: °C, value: raw_temperature.as<s4> - 40}
"""
HEALTH_WIRE = packet(5, payload=b"\x80\x41")

# Its names are keywords or clash with the kits' own, and its texts try to end their comments.
STATUS = r"""
meta:
  id: frame
  title: '*/ #error " \u002a\u002f </title><script>alert(1)</script> #read("/x") ]] --]]'
  endian: le
  license: none
doc: "Line one.\n\e[31m\"\"\" ??/\n`touch x` \\
  <img src=x onerror=alert(1)> $x$ @y [z](javascript:1)"
-packet-type: 0
seq:
  - {id: uptime, -record: true, -unit: s, type: u4, doc: "*/ int x; /* \\"}
  - {id: offset, -record: true, -unit: 'Hz */ "%s', type: s2}
  - {id: drift, -record: true, type: s4be}
  - {id: state, -record: class, type: u1, enum: emergency}
  - {id: header, type: header}
  - {id: serial, -record: true, -format: hex, type: u4be}
  - {id: size, type: u1}
  - {id: spare, size: 1}
instances:
  volts: {-record: true, -unit: V, value: size.as<f8> / 10.0, if: size != 0}
  has_volts: {-record: true, value: size != 0}
  kilo_uptime: {-record: true, value: uptime * 1000}
  total: {-record: true, value: header.match + size}
types:
  header:
    seq:
      - {id: has_gain, type: b1}
      - {id: match, -record: true, type: b4}
      - {id: raw, type: b3}
    instances:
      end:
        -record: true
        -unit: dB
        value: '[1.5, 3.0, 12.0, 20.0][raw - 1]'
        if: has_gain and raw >= 1 and raw <= 4
enums:
  emergency: {0: off, 1: self, 2: {id: code_3, doc: '*/'}, 200: on}
"""
STATUS_PAYLOAD = bytes.fromhex("01000080 feff 80000001 c8 ab f000000d 7b 00")
STATUS_FIELDS = {
    "uptime": 0x80000001,
    "kilo_uptime": 0x80000001 * 1000,
    "offset": -2,
    "drift": -0x7FFFFFFF,
    "class": "on",
    "match": 5,
    "end": 12.0,
    "serial": "f000000d",
    "volts": 12.3,
    "has_volts": True,
    "total": 128,
}
ZERO_FIELDS = dict.fromkeys(("uptime", "kilo_uptime", "offset", "drift", "match", "total"), 0) | {
    "class": 3,
    "serial": "00000000",
    "has_volts": False,
}
PACKETS = [
    HEALTH_WIRE,
    packet(0, payload=STATUS_PAYLOAD),
    packet(0, payload=bytes(10) + b"\x03" + bytes(99)),
    packet(5, payload=b"\x80"),
    packet(1, payload=bytes(18)),
]
WIRE = b"".join(PACKETS)
FIELDS = [{"gps_ok": True, "temperature": 25}, STATUS_FIELDS, ZERO_FIELDS, {}]

# It compares two flags. Rust refuses a chain of comparisons, and C warns about one.
SWITCHES = """
meta: {id: switches}
-packet-type: 6
seq:
  - {id: left, type: b1}
  - {id: right, type: b1}
instances:
  differs: {-record: true, value: left != right}
"""


def written(folder):
    """The paths of both dialects."""
    paths = [folder / "health.ksy", folder / "status.ksy"]
    for path, text in zip(paths, (HEALTH, STATUS), strict=True):
        path.write_text(text, encoding="utf-8")
    return paths


def written_for_kits(folder):
    """Write the dialects that every kit is tested with, and return their paths."""
    (folder / "switches.ksy").write_text(SWITCHES, encoding="utf-8")
    return [*written(folder), folder / "switches.ksy"]


def options_for(paths):
    return [word for path in paths for word in ("--dialect", path)]
