"""The structs of frames in the C header, their readers, and the functions that step through lists.

A reader checks a list by reading it once, and keeps only where it starts.
"""

import json
import re
from collections.abc import Callable

from ...analysis.frames import Frames
from ...analysis.protocol import Protocol
from ...analysis.records import Key
from ...schema.expression import POSITION, Expr, Variable, map_children
from ...schema.model import Derived, Field, Type
from ...schema.scope import Scope
from ..brace_readers import BraceReader, has_content
from ..braces import Verbatim
from ..emit import block_comment, indented
from ..reserved import member
from .spelling import C

_SPELL = C()
DERIVED_TYPES = {
    "dlac_text": "uat_text",
    "dlac_word": "uat_text",
    "dlac_records": "uat_texts",
    "expand_runs": "uat_bins",
    "set_bit_numbers": "uat_offsets",
    "addresses_of": "uat_list",
}
"""What each hand-written function of `cursor.h` and `blocks.h` gives."""


def snake_case(name: str) -> str:
    return re.sub("(?<=.)(?=[A-Z])", "_", name).lower()


def _lists(frames: Frames) -> list[tuple[Type, Field]]:
    return [(owner, field) for owner in frames.owners for field in owner.fields if field.repeat]


class _Reader(BraceReader):
    spell = _SPELL

    def signature(self) -> str:
        params = ["uat_cursor_ *cursor", f"uat_{snake_case(self._class)} *record"]
        params += [f"{C.types[each.kind]} {each.id}" for each in self._owner.params]
        return f"static inline void {self.spell.function(f'read_{self._owner.name}', params)}"

    def declaration(self, name: str, field: Field | None) -> str:
        return (
            f"uat_list {name} = uat_list_(cursor, 0, 0);"
            if field
            else f"uat_cursor_ {name} = *cursor;"
        )

    def reference(self, cursor: str) -> str:
        return f"&{cursor}"

    def checked(self, statement: str) -> list[str]:
        return [f"{statement};", "if (uat_failed_(cursor)) return;"]

    def shown(self, key: Key, value: str) -> str:
        return f"uat_bytes_(&{value})" if key.kind == "bytes" else value

    def store(self, path: str, key: Key, value: str) -> list[str]:
        if group := path.rpartition(".")[0]:
            return [
                f"record->{group}.{member(key.name)} = {value};",
                f"record->has_{group} = true;",
            ]
        storing = f"record->{member(key.name)} = {value};"
        return [storing, f"record->has_{key.name} = true;"] if key.is_optional else [storing]

    def _derivation(self, derived: Derived) -> list[str]:
        call = self.derived_call(derived, "cursor", f"&record->{derived.key}")
        return self.checked(f"record->has_{derived.key} = {call}")

    def nested(self, field: Field, call: Callable[[str], str]) -> list[str]:
        assert field.type
        item = [f"uat_{snake_case(self._frames.class_of[field.type])} item;"]
        reading = ["uat_clear_(&item, sizeof item);", *self.checked(call("&item"))]
        if not field.repeat:
            return [*item, *reading, *self._kept(field, "item")]
        name, number = field.id, _lists(self._frames).index((self._owner, field))
        argument = self._owner.params[0].id if self._owner.params else "0"
        target = name if name in self._used else f"uat_list {name}"
        start = f"{target} = uat_list_(cursor, {number}, {argument});"
        counting = [f"{name}.count++;"]
        if mark := self._frames.mark_of(field):
            counting = self.spell.when(f"item.has_{mark.name}", counting)
        return [
            start,
            *self.spell.block(
                f"while ({self.more(field, f'{name}.count')})", item + reading + counting
            ),
            *self._kept_as_read(field, name),
        ]

    def recovering(self, call: str) -> list[str]:
        keeping = [
            "uat_recover_(cursor, record->error);",
            "record->data = uat_bytes_(&part);",
            "record->has_error = record->has_data = true;",
        ]
        return [f"{call};", *self.spell.when("uat_failed_(cursor)", keeping)]


def constants(protocol: Protocol) -> list[str]:
    lines = []
    for constant in Frames(protocol).constants:
        name, value = _SPELL.constant(constant.name), constant.value
        if isinstance(value, int):
            lines.append(f"#define {name} {value}")
        else:
            kind, items = (
                ("char", list(value.encode())) if isinstance(value, str) else ("int32_t", value)
            )
            lines.append(f"static const {kind} {name}[] = {{{json.dumps(items)[1:-1]}}};")
    return lines


def readers(protocol: Protocol) -> list[str]:
    frames = Frames(protocol)
    lines = [line for name in frames.classes for line in _struct(name, frames)]
    lines += [
        "",
        "static inline bool uat_expand_runs_(",
        "    uat_list, int32_t, int32_t, uat_cursor_ *, uat_bins *);",
    ]
    # The list of frames needs no check, since a fault stays inside its frame.
    lines += [line for owner in frames.owners[:-1] for line in _Reader(owner, frames).lines()]
    for name in frames.classes:
        lines += _next(name, frames)
    return lines + _entry(frames)


def type_of(key: Key, frames: Frames) -> str:
    if key.function:
        return DERIVED_TYPES[key.function]
    if key.kind in frames.classes:
        return "uat_list" if key.is_list else f"uat_{snake_case(key.kind)}"
    if key.enum or key.hex_digits:
        return "int32_t"
    return {"bytes": "uat_bytes", "str": "uat_fault"}.get(key.kind) or C.types[key.kind]


def _struct(name: str, frames: Frames) -> list[str]:
    if name == frames.class_of[frames.root]:
        return []
    members = []
    for key in frames.classes[name].values():
        about = key.doc_with_unit
        if key.enum:
            about += f" {'Bits' if key.is_list else 'One'} of UAT_{key.enum.name.upper()}_*."
        elif key.is_list and key.kind in frames.classes:
            about += f" For uat_next_{snake_case(key.kind)}."
        members += [*block_comment(about, "/*"), f"{type_of(key, frames)} {member(key.name)};"]
        if key.is_optional:
            members.append(f"bool has_{key.name};")
    opening = ["", *block_comment(frames.docs.get(name, ""), "/*"), "typedef struct {"]
    return [*opening, *indented(members), f"}} uat_{snake_case(name)};"]


def _next(name: str, frames: Frames) -> list[str]:
    """Takes the next item off any list whose items have this class."""
    cases, mark = [], None
    for number, (owner, field) in enumerate(_lists(frames)):
        if field.type and frames.class_of[field.type] == name:
            arguments = (_SPELL(_in_list(a)) for a in Scope.of_variables(owner).arguments(field))
            call = _SPELL.function(f"read_{field.type.name}", ["&list->cursor", "item", *arguments])
            cases.append(f"if (list->kind == {number}) {call};")
            mark = frames.mark_of(field)
    if not cases:
        return []
    body = [
        "uat_fault fault;",
        "if (list->count == 0 || uat_is_at_end_(&list->cursor)) return false;",
        "list->count--;",
        "fault[0] = '\\0';",
        "list->cursor.fault = fault;",
        "uat_clear_(item, sizeof *item);",
        *cases,
        "list->cursor.fault = NULL;",
        f"return {f'item->has_{mark.name}' if mark else 'true'};",
    ]
    kind = snake_case(name)
    signature = f"static inline bool uat_next_{kind}(uat_list *list, uat_{kind} *item)"
    return ["", "/* False at the end of the list. */", *_SPELL.block(signature, body)]


def _in_list(argument: Expr) -> Expr:
    if argument == POSITION:
        return Verbatim("uat_position_(&list->cursor)", "int")
    if isinstance(argument, Variable):
        return Verbatim("list->argument", "int")
    return map_children(argument, _in_list)


def _entry(frames: Frames) -> list[str]:
    payload, lists = frames.payload, _lists(frames)
    is_valid = has_content(frames, _SPELL, "uat_bits_of_(report->payload, {}, {})")
    body = [
        "uat_cursor_ cursor = {report->payload, (int32_t)report->len_payload, 0, NULL};",
        f"const bool is_uplink = report->packet_type == {payload.packet_types[0]}",
        "    && uat_is_valid_length(report->packet_type, report->len_payload);",
        f"uat_seek_(&cursor, {payload.offset_of(frames.content)});",
        f"*frames = uat_list_(&cursor, {len(lists) - 1}, 0);",
        f"if (is_uplink && {is_valid}) frames->count = -1;",
        "return is_uplink;",
    ]
    return [
        "",
        "/* Starts the list for uat_next_frame; false for any report but an uplink. Frames and",
        " * all their parts point into the report's payload. */",
        *_SPELL.block(
            "static inline bool uat_read_frames(const uat_report *report, uat_list *frames)", body
        ),
    ]
