"""Functions that walk a report's record in the order of its keys, and hand each value to an `out`.

Whoever includes them says what an `out` is. For the kit's `dump` it prints JSON, and in the Python
package's core it makes a dictionary, a line or a row.
"""

from collections.abc import Iterator

from ...analysis.frames import Frames
from ...analysis.inputs import members_of, precedences_of
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.records import Key
from ..emit import BANNER
from ..key_order import key_order
from ..reserved import member as member_name
from .frames import snake_case
from .spelling import C
from .structs import presence_flags

_SPELL = C()


def frames(protocol: Protocol) -> str:
    """`put_frames`."""
    frames = Frames(protocol)
    lines = [f"/* {BANNER} */"]
    for name in (name for name in frames.classes if name in frames.docs):
        keys = [frames.classes[name][key] for key in key_order(name, frames)]
        body = ["open_record(out);"]
        for key in keys:
            body += _member(key, "part->", f"has_{key.name}" if key.is_optional else "", frames)
        kind = snake_case(name)
        signature = f"static void put_{kind}(output *out, const uat_{kind} *part)"
        lines += ["", *_SPELL.block(signature, [*body, "close_record(out);"])]
    (listed,) = frames.classes[frames.class_of[frames.root]].values()
    putting = [
        _key(listed.name),
        *_list("uat_list", "frames", "uat_frame", "frame", "put_frame(out, &item);"),
    ]
    content = ["uat_list frames;", *_SPELL.when("uat_read_frames(report, &frames)", putting)]
    return "\n".join([*lines, *_function("frames", content), ""])


def fields(protocol: Protocol) -> str:
    """`put_head` and `put_fields`, which need no list and no inner record."""
    frames = Frames(protocol)
    name_key, *head_keys = protocol.head_keys
    head = [
        f"const char *kind = uat_{protocol.kinds.name}_name(report->packet_type);",
        _key(name_key),
        f'put_name(out, report->packet_type, kind ? kind : "{protocol.unnamed_kind}");',
    ]
    for name in head_keys:
        head += [_key(name), f"put_int(out, report->{name});"]
    head += [_key("payload"), "put_bytes(out, report->payload, report->len_payload);"]
    body = [f"uat_{each.name} {each.name};" for each in protocol.base_payloads]
    body += [line for each in protocol.base_payloads for line in _fields(each, frames)]
    return "\n".join([f"/* {BANNER} */", *_function("head", head), *_function("fields", body), ""])


def _function(name: str, body: list[str]) -> list[str]:
    return [
        "",
        *_SPELL.block(f"static void put_{name}(output *out, const uat_report *report)", body),
    ]


def _key(name: str) -> str:
    return f"PUT_KEY(out, {name});"


def _fields(payload: Payload, frames: Frames) -> list[str]:
    keys = {member.key.name: member.key for member in members_of(payload)}
    flags, source = presence_flags(keys), f"{payload.name}."
    puts = []
    for key, condition in _in_order(payload):
        conditions = [flags[key]] if keys[key].is_optional else []
        test = " && ".join([*conditions, *(each.format(source) for each in condition)])
        puts += _member(keys[key], source, test, frames)
    return _SPELL.when(f"uat_read_{payload.name}(report, &{payload.name})", puts)


def _in_order(payload: Payload) -> Iterator[tuple[str, list[str]]]:
    """A key stands where it is read, and so each of two rivals has two places."""
    outputs = payload.layout.outputs
    rivals = {key: each for each in precedences_of(payload) for key in (each.key, each.rival)}
    seen = set()
    for output in outputs:
        key, first = output.key, rivals.get(output.key)
        if first:
            is_early = key not in seen
            yield key, [f"{'' if is_early == (key == first.key) else '!'}{{}}{first.name}"]
        elif key not in seen:
            yield key, []
        seen.add(key)


def _member(key: Key, source: str, flag: str, frames: Frames) -> list[str]:
    lines = [_key(key.name), *_value(key, source + member_name(key.name), frames)]
    return _SPELL.block(f"if ({source}{flag})", lines) if flag else lines


def _list(kind: str, source: str, item: str, noun: str, put: str) -> list[str]:
    lines = [f"{kind} list = {source};", f"{item} item;", "open_list(out);"]
    lines += [f"while (uat_next_{noun}(&list, &item)) {put}", "close_list(out);"]
    return ["{", *(f"    {line}" for line in lines), "}"]


def _value(key: Key, value: str, frames: Frames) -> list[str]:
    match key.function:
        case "dlac_text" | "dlac_word":
            return [f"put_text(out, {value});"]
        case "dlac_records":
            return _list("uat_texts", value, "uat_text", "text", "put_text(out, item);")
        case "set_bit_numbers":
            return _list("uat_offsets", value, "int32_t", "offset", "put_int(out, item);")
        case "addresses_of":
            digits = frames.classes["Client"]["address"].hex_digits
            return _list("uat_list", value, "int32_t", "address", f"put_hex(out, item, {digits});")
        case "expand_runs":
            return [f"put_small_numbers(out, {value}.values, sizeof {value}.values);"]
    if key.kind in frames.classes:
        noun = snake_case(key.kind)
        if key.is_list:
            return _list("uat_list", value, f"uat_{noun}", noun, f"put_{noun}(out, &item);")
        return [f"put_{noun}(out, &{value});"]
    if key.enum and key.is_list:
        names = (
            f'if ({value} & {bit}) put_name(out, 0, "{x}");' for bit, x in key.enum.labels.items()
        )
        return ["open_list(out);", *names, "close_list(out);"]
    if key.enum:
        return [f"put_name(out, {value}, uat_{key.enum.name}_name({value}));"]
    if key.hex_digits:
        return [f"put_hex(out, {value}, {key.hex_digits});"]
    if key.kind == "bytes":
        return [f"put_bytes(out, {value}.data, {value}.size);"]
    return [f"put_{key.kind}(out, {value});"]
