"""The writer derives the fields that a record hides. The payloads are worked out by hand."""

import pytest

from tests.dialect.codecs import codec_of
from uatformat import Report

HEAD = "meta: {id: x, endian: be, encoding: UTF-8}\n-packet-type: 9\n"


def formula(fields, value, condition=None):
    seq = ", ".join(
        f"{{id: {name}, type: {type_}}}" for name, type_ in zip("abc", fields.split(), strict=False)
    )
    guard = f", if: '{condition}'" if condition else ""
    return f"seq: [{seq}]\ninstances: {{x: {{-record: true, value: '{value}'{guard}}}}}"


FORMULAS = [
    ("u2", "a + a / 4.0", None, 500.0, "0190"),
    ("u1", "a * a", None, 144, "0c"),
    ("b2", "(a + 1) % 4", None, 0, "c0"),
    ("u1", "1 << a", None, 1024, "0a"),
    ("u2", "1000.0 / a", "a != 0", 2.5, "0190"),
    ("u1", "100 - a", None, -5, "69"),
    ("s2", "(a * 0.5).to_i", None, -3, "fffa"),
    ("u1", "a * 100 / 255", None, 50, "80"),
    ("u2", "(a & 0xfff0) * 0.5", None, 24.0, "0030"),
    ("u2", "(a & 0xff) << 8 | a >> 8", None, 0x1234, "3412"),
    (
        "u2",
        "(a >> 12) * 1000 + (a >> 8 & 15) * 100 + (a >> 4 & 15) * 10 + (a & 15)",
        None,
        7700,
        "7700",
    ),
    ("u2", "(a & 0x8000) != 0 ? -(a & 0x7fff) : a", None, -5, "8005"),
    ("u1", "a < 100 ? a : 100 + (a - 100) * 10", None, 250, "73"),
    ("u1", "a == 0 ? 1.5 : a == 1 ? 2.5 : 9.0", None, 2.5, "01"),
    ("b1 b7", "b * (a ? 10 : 1)", None, 50, "32"),
    ("b1 b7", "b * (a ? 10 : 1)", None, 500, "b2"),
    ("b2 b6", "b * [0.5, 1.0, 10.0, 1000.0][a]", None, 120.0, "8c"),
    ("u4 u2", "a + b / 1000.0", None, 1700000000.25, "6553f10000fa"),
    ("u1 u1 u1", "a * 3600 + b * 60 + c", None, 86399, "173b3b"),
    ("s1 u2", "a * 65536 + b", None, -2, "fffffe"),
    ("b1 b7", "b", "a", 0, "80"),
    ("b1 b7", "b", "not a", None, "80"),
    ("s2", "a", "a != -32768", None, "8000"),
    ("u1", "a", "a <= 100", None, "65"),
    ("u2", "a & 0x7fff", "a & 0x8000 == 0", None, "8000"),
    ("u1 u1", "a", "not (a == 0xff and b == 0xff)", None, "ffff"),
    ("f4", "a", "a > -999.0", None, "c479c000"),
]
LAYOUTS = {
    "a string after its length": (
        "seq: [{id: n, type: u1}, {id: s, type: str, size: n, -record: true}]",
        {"s": "né"},
        "036ec3a9",
    ),
    "a length in words, with padding": (
        "seq: [{id: n, type: u1}, {id: s, type: strz, size: n * 4, -record: true}]",
        {"s": "abcd"},
        "026162636400000000",
    ),
    "a count that is a length in bytes": (
        "seq: [{id: n, type: u1},"
        " {id: v, type: u2, repeat: expr, repeat-expr: n / 2, -record: true}]",
        {"v": [1, 2]},
        "0400010002",
    ),
    "a count of two lists": (
        "seq: [{id: n, type: u1}, {id: v, type: u1, repeat: expr, repeat-expr: n, -record: true},"
        " {id: w, type: s1, repeat: expr, repeat-expr: _root.n, -record: true}]",
        {"v": [1], "w": [-1]},
        "0101ff",
    ),
    "flags that announce fields": (
        "seq: [{id: f, type: u1}, {id: p, type: u1, if: f & 1 != 0, -record: true},"
        " {id: q, type: u1, if: f & 2 == 0, -record: true},"
        " {id: r, type: u1, if: f & 4 != 0, -record: true}]",
        {"r": 7},
        "0607",
    ),
    "a version that later fields need": (
        "seq: [{id: v, type: u1}, {id: p, type: u1, if: v >= 2, -record: true},"
        " {id: q, type: u1, if: v >= 5, -record: true}]",
        {"p": 1, "q": 2},
        "050102",
    ),
    "the wider of two fields with one key": (
        "seq: [{id: wide, type: b1}, {id: p, type: u1, if: not wide, -record: count},"
        " {id: q, type: u2, if: wide, -record: count}]",
        {"count": 256},
        "800100",
    ),
    "a body before a trailer": (
        "seq: [{id: body, size: _io.size - 1, -record: true}, {id: end, contents: [10]}]",
        {"body": "abcd"},
        "abcd0a",
    ),
    "a tail that the length announces": (
        "seq: [{id: p, type: u1, -record: true}, {id: spare, size: 2, if: _io.size > 1},"
        " {id: q, type: u1, if: _io.size > 3, -record: true}]",
        {"p": 1, "q": 2},
        "01000002",
    ),
    "a checksum that `valid` states": (
        "seq: [{id: p, type: u1, -record: true}, {id: sum, type: u1, valid: p ^ 0xff}]",
        {"p": 1},
        "01fe",
    ),
    "a length that `valid` states": (
        "seq: [{id: n, type: u1, valid: _io.size - 1}, {id: s, type: strz, -record: true}]",
        {"s": "ab"},
        "03616200",
    ),
    "a name that an instance decodes": (
        "seq: [{id: raw, size: 4, terminator: 0}]\n"
        "instances: {name: {value: 'raw.to_s(\"ASCII\")', -record: true}}",
        {"name": "ab"},
        "61620000",
    ),
    "a default case": (
        "seq: [{id: t, type: u1}, {id: b, type: {switch-on: t, cases: {0: p, _: q}}}]\n"
        "types: {p: {seq: [{id: p, type: u1, -record: true}]},"
        " q: {seq: [{id: q, type: u2, -record: true}]}}",
        {"q": 2},
        "010002",
    ),
    "a textual tag": (
        "seq: [{id: t, type: str, size: 1}, {id: b,"
        " type: {switch-on: t, cases: {'\"P\"': p, '\"Q\"': q}}}]\n"
        "types: {p: {seq: [{id: p, type: u1, -record: true}]},"
        " q: {seq: [{id: q, type: u2, -record: true}]}}",
        {"q": 2},
        "510002",
    ),
    "a scale that the parent has": (
        "seq: [{id: scale, type: u1, -record: true},"
        " {id: v, type: t, repeat: eos, -record: true}]\n"
        "types: {t: {seq: [{id: r, type: u1}],"
        " instances: {x: {value: r * _parent.scale, -record: true}}}}",
        {"scale": 5, "v": [{"x": 10}, {"x": 15}]},
        "050203",
    ),
    "a scale that comes after its values": (
        "seq: [{id: v, type: t, repeat: expr, repeat-expr: 1, -record: true},"
        " {id: scale, type: u1, -record: true}]\n"
        "types: {t: {seq: [{id: r, type: u1}],"
        " instances: {x: {value: r * _parent.scale, -record: true}}}}",
        {"v": [{"x": 10}], "scale": 5},
        "0205",
    ),
    "a length in a header, which covers nested parts": (
        "seq: [{id: h, type: h}, {id: b, type: b, size: h.total - 1}]\n"
        "types: {h: {seq: [{id: total, type: u1}]}, b: {seq: [{id: v, type: u2, repeat: eos}]}}",
        {"fields": {"h": {"total": 5}, "b": {"v": [1, 2]}}},
        "0500010002",
    ),
    "layouts that the length selects": (
        "seq: [{id: p, type: u1, if: _io.size == 1, -record: true},"
        " {id: q, type: u2, if: _io.size == 2, -record: true}]",
        {"q": 2},
        "0002",
    ),
}


def check(body, record, payload):
    codec = codec_of(HEAD + body)
    assert codec.decode(bytes.fromhex(payload)).record() == record
    assert codec.encode(record).hex() == payload


@pytest.mark.parametrize(("fields", "value", "condition", "given", "payload"), FORMULAS)
def test_a_formula_is_inverted(fields, value, condition, given, payload):
    check(formula(fields, value, condition), {} if given is None else {"x": given}, payload)


@pytest.mark.parametrize("name", LAYOUTS)
def test_hidden_fields_are_derived(name):
    check(*LAYOUTS[name])


def test_a_no_value_code_is_not_written_for_a_value():
    with pytest.raises(ValueError, match=r"^x: "):
        codec_of(HEAD + formula("u1", "a", "a != 100")).encode({"x": 100})


def test_an_angle_without_a_code_becomes_its_neighbour():
    body = formula("u1", "a * 360.0 / 256").replace("-record", "-unit: degrees, -record")
    assert codec_of(HEAD + body).encode({"x": 359.9}) == b"\0"


def test_a_list_of_sizes_is_not_derived():
    body = """seq:
  - {id: sizes, type: u1, repeat: expr, repeat-expr: 2}
  - {id: names, type: str, size: 'sizes[_index]', repeat: expr, repeat-expr: 2}"""
    check(body, {"fields": {"sizes": [1, 2], "names": ["a", "bc"]}}, "0102616263")
    with pytest.raises(ValueError, match=r"^fields.sizes.0: this value is missing"):
        codec_of(HEAD + body).encode({"fields": {"names": ["a", "bc"]}})


def test_a_large_float_instance_of_a_tree_is_checked_closely():
    codec = codec_of(HEAD + "seq: [{id: ms, type: u8}]\ninstances: {s: {value: ms / 1000.0}}")
    with pytest.raises(ValueError, match=r"^fields.s: it follows from other fields"):
        codec.encode({"fields": {"ms": 1_700_000_000_000, "s": 1_700_000_000.005}})


def test_a_tree_takes_an_instance_in_place_of_its_only_field():
    body = """seq: [{id: a, type: u1}, {id: b, type: u1}]
instances: {half: {value: a / 2.0, if: a != 255}, total: {value: a + b}}"""
    codec = codec_of(HEAD + body)
    assert codec.encode({"fields": {"half": 1.5, "b": 1}}).hex() == "0301"
    assert codec.encode({"fields": {"b": 1}}).hex() == "ff01"
    with pytest.raises(ValueError, match=r"^fields.b: this value is missing"):
        codec.encode({"fields": {"a": 1, "total": 3}})


def test_a_missing_value_is_not_written_as_zero_if_its_code_is_impossible():
    with pytest.raises(ValueError, match=r"^x: .* code 32768 .* range of a, -32768 to 32767"):
        codec_of(HEAD + formula("s2", "a / 10.0", "a != 0x8000")).encode({})


def test_an_edited_instance_of_a_tree_replaces_its_field(tmp_path):
    body = "seq: [{id: a, type: u1}]\ninstances: {half: {value: a / 2.0}}"
    (tmp_path / "x.ksy").write_text(HEAD + body)
    record = {"packet_type": 9, "payload": "03", "fields": {"a": 3, "half": 4.5}}
    assert Report.from_dict(record, dialects=tmp_path / "x.ksy").payload.hex() == "09"
