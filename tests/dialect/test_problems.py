"""A wrong dialect is refused with the place of each problem, and a hint."""

import re

import pytest

from tests.dialects import HEALTH
from tests.support import run
from uatformat import Report

VALUE = "raw_temperature.as<s4> - 40"


def problems_of(text, tmp_path):
    (tmp_path / "x.ksy").write_text(text, encoding="utf-8")
    with pytest.raises(ValueError, match=rf"^{re.escape(str(tmp_path))}/x.ksy:\d+:\d+: ") as caught:
        Report.from_dict({}, dialects=[tmp_path / "x.ksy"])
    return str(caught.value).replace(f"{tmp_path}/", "")


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("-packet-type: 5", "", "/: `-packet-type` is missing"),
        ("-packet-type: 5", "-packet-type: 3", "/-packet-type: '3' is not a packet type"),
        ("-packet-type: 5", "-packet-type: '5'", "/-packet-type: '5' is not a packet type"),
        ("id: acme_health", "id: traffic", "/meta/id: `traffic` names another"),
        ("id: acme_health", "id: ../x", "/meta/id: '../x' is not a valid name"),
        ("id: gps_ok", 'id: "x; import os"', "/seq/0/id: 'x; import os' is not a valid name"),
        ("id: gps_ok", 'id: "x\\n"', "/seq/0/id: 'x\\n' is not a valid name"),
        ("id: gps_ok", "id: reserved", "/seq/1/id: the name `reserved` appears twice"),
        ("id: gps_ok", "id: payload", "/seq/0/id: every record may have the key"),
        ("id: gps_ok", "id: frames", "/seq/0/id: every record may have the key"),
        ("id: gps_ok", "id: nic", "/seq/0/id: a built-in packet has the key"),
        ("-record: true, type: b1", "-record: a.b, type: b1", "'a.b' is not a valid name"),
        (
            "-record: true, type: b1",
            "-record: temperature, type: b1",
            "`temperature` appears twice",
        ),
        # The features that are not supported.
        ("id: acme_health", "id: x, imports: [y]", "/meta/imports: `imports` is not supported"),
        ("type: b7", "size: 1, process: xor(1)", "/seq/1/process: `process` is not supported"),
        (f"value: {VALUE}", "pos: 0, io: _root._io, type: u1", "/io: `io` is not supported"),
        ("bit-endian: be", "endian: {switch-on: x, cases: {}}", "calculated endianness is not"),
        ("type: b7", "type: acme_health", "/seq/1/id: recursive types are not supported"),
        ("type: b7", "type: strz, encoding: SJIS", "the encoding `SJIS` is not supported"),
        # Fields.
        ("type: b8", "type: u2", "/seq/2/type: the byte order of `u2` is unknown"),
        ("type: b8", "type: u16", "hint: use `uN` or `sN` for 1, 2, 4 or 8 bytes"),
        ("type: b8", "type: b65", "/seq/2/type: a bit field has 1 to 64 bits"),
        ("type: b8", "type: b8, enum: none", "/seq/2/enum: there is no enum `none`"),
        ("type: b7", "type: str, size: 1", "/seq/1/type: the string has no encoding"),
        ("type: b7", "doc: x", "/seq/1/id: the field's length is unknown"),
        ("type: b7", "type: b7, repeat: expr", "`repeat-expr` is missing"),
        ("type: b7", "type: b7, repeat-until: true", "`repeat-until` has no effect"),
        ("type: b7", "type: b7, sise: 1", "hint: did you mean `size`?"),
        ("type: b7", "type: b7, if: raw_temperature > 1", "/seq/1/if: `raw_temperature` is used"),
        ("type: b7", "type: b7, if: 3", "/seq/1/if: expected a boolean, but this is an integer"),
        ("type: b7", "size: _index", "/seq/1/size: `_index` is not defined here"),
        ("type: b7", "type: {switch-on: gps_ok, cases: {1: u1}}", "`==` cannot combine a boolean"),
        ("-record: true, type: b1", "-recrod: true, type: b1", "hint: did you mean `-record`?"),
        ("-packet-type: 5", "packet-type: 5", "hint: did you mean `-packet-type`?"),
        ("°C", "\x1b", "x.ksy:9:39: /: this character cannot be read"),
        # Expressions.
        ("- 40", "/ 0", "/instances/temperature/value: this divides by zero"),
        ("- 40", "+ gps_ok", "`+` cannot combine an integer and a boolean"),
        ("- 40", "+ temperature", "/value: `temperature` depends on itself"),
        ("- 40", "+ raw_temprature", "hint: did you mean `raw_temperature`?"),
        ("- 40", "+ __import__(1)", "/value: `(` is not expected here"),
        ("- 40", "&& 1", "hint: write `and`"),
        ("- 40", "+ 1.to_s.lenght", "hint: did you mean `length`?"),
        ("- 40", "+ _parent.x", "`x` is taken from an object of varying type"),
        ("- 40", "+ 1" + "0" * 40, "the number is too large"),
        (VALUE, "(" * 999 + "1" + ")" * 999, "/value: the expression is nested more than 64 deep"),
        (VALUE, "1" + " + 1" * 999, "/value: the expression is nested more than 64 deep"),
        (VALUE, "(" * 7 + "1" + (" + 1" * 45 + ")") * 7, "/value: the expression is nested more"),
        (VALUE, "-" * 999 + "1", "/value: the expression is nested more than 64 deep"),
        # YAML.
        (
            "-unit: °C",
            "-unit: !!python/object/apply:os.abort []",
            "9:39: /instances/temperature/-unit: the YAML tag",
        ),
        (
            "-unit: °C",
            "-unit: x, -unit: y",
            "9:42: /instances/temperature/-unit: the key `-unit` appears",
        ),
        ("-unit: °C", "-unit: {x: y}", "/instances/temperature/-unit: expected a single value"),
        ("-unit: °C", "-x: " + "[" * 200, "the YAML is too deeply nested or too large"),
        ("-unit: °C", "-x: &a [*a]", "the YAML is too deeply nested or too large"),
        ("seq:", "seq: [", "this is not YAML"),
        (HEALTH, "", "/: expected a mapping"),
    ],
    ids=lambda value: value[:30],
)
def test_a_problem_has_its_place_and_cause(tmp_path, old, new, expected):
    assert expected in problems_of(HEALTH.replace(old, new), tmp_path)


def test_aliases_that_multiply_are_refused(tmp_path):
    lines = [f"-a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 30)]
    text = "\n".join([HEALTH, "-a0: &a0 x", *lines])
    assert "the YAML is too deeply nested or too large" in problems_of(text, tmp_path)


def test_deeply_nested_types_are_refused(tmp_path):
    types = "".join(f"  t{n}: {{seq: [{{id: x, type: t{n + 1}}}]}}\n" for n in range(2000))
    text = HEALTH.replace("b7", "t0") + f"types:\n{types}  t2000: {{}}\n"
    assert "types are nested more than 24 deep" in problems_of(text, tmp_path)


def test_the_command_shows_all_problems_as_a_compiler_does(tmp_path):
    wrong = HEALTH.replace("type: b8", "type: u3").replace("type: b7", 'size: "n\\e"')
    (tmp_path / "x.ksy").write_text(wrong.replace("doc: Whether", "dok: \x85"), encoding="utf-8")
    (tmp_path / "y.ksy").write_text(HEALTH.replace("- 40", "* gain"), encoding="utf-8")
    for command in (["decode"], ["generate", "c", "kit"]):
        done = run(*command, "--dialect", "x.ksy", "--dialect", "y.ksy", cwd=tmp_path, status=1)
        assert done.message.replace("\n", "").isprintable()
        assert done.message.count(" = hint: ") == 4
        assert done.message.endswith(
            "y.ksy:9:75: /instances/temperature/value: the type `acme_health` has no field `gain`\n"
            "    9 |   temperature: {-record: true, -unit: °C, "
            "value: raw_temperature.as<s4> * gain}\n"
            f"      | {' ' * 74}^\n"
            "      = hint: use `gps_ok`, `reserved`, `raw_temperature` or `temperature`\n"
            "4 problems found\n"
        )


def test_a_long_chain_of_instances_is_refused(tmp_path):
    chain = "".join(f"  v{n + 1}: {{value: v{n} + 1}}\n" for n in range(1000))
    text = HEALTH + f"  v0: {{value: temperature}}\n{chain}"
    assert "this is nested more than 128 deep" in problems_of(text, tmp_path)
