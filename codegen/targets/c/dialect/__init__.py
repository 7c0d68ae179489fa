"""The part of the C kit that serves dialects. A kit without dialects has none of it."""

from pathlib import Path

from ....lowering.dialect import DialectCode
from ....printers.c import wrapped
from ....printers.c_dialect import CDialectPrinter
from ....printers.text import block_comment, indented
from .declarations import Declarations, Names
from .limits import Allocations, greatest_size, stack_use

_RUNTIME = (
    *("interface", "integers", "reals", "representation", "formatting", "state", "values"),
    *("arithmetic", "text", "inputs", "streams", "structs", "calls"),
)
"""The hand-written headers. Each needs only those before it."""


class Dialects:
    def __init__(self, codes: list[DialectCode], capacity: int) -> None:
        self._codes, self._capacity, self._printer = codes, capacity, CDialectPrinter()
        self._stack_uses = {code: use for code in codes if (use := stack_use(code, capacity))}

    @property
    def largest_fields(self) -> int:
        """The size of the largest payload that a dialect's `uat_write_` function produces."""
        sizes = (greatest_size(code.dialect, self._capacity) for code in self._stack_uses)
        return max(sizes, default=0)

    def library(self) -> list[str]:
        """Return the end of `uatformat.h`."""
        if not self._codes:
            return []
        lines = ["", "#define UAT_HAS_DIALECTS_ 1"]
        for name in _RUNTIME:
            lines += [
                "",
                Path(__file__).with_name(f"{name}.h").read_text(encoding="utf-8").rstrip(),
            ]
        names = Names(code.name for code in self._codes)
        for code in self._codes:
            declarations = Declarations(code, names)
            lines += declarations.lines() + self._printer.module(code.printable_functions)
            lines += self._functions(code, f"&{declarations.layout}")
        return lines

    def decoders(self) -> list[str]:
        """Return the table of decoders for the kit's `dump`."""
        rows = [
            f'{{{code.dialect.packet_type}, "{code.dialect.id}", uat_{code.decoder}_}},'
            for code in self._codes
        ]
        members = "uint8_t packet_type; const char *name; uat_rt_decoder_ decode;"
        return _table("DECODERS", members, rows)

    def encoders(self) -> list[str]:
        """Return the table of encoders for the kit's `encode`, with the keys of their records."""
        rows = []
        for code in self._codes:
            members = code.types.root.members.values()
            keys = [code.tree_key] if code.tree_key else [each.key for each in members]
            listed = self._printer.literal("".join(f"{key};" for key in keys))
            rows.append(f"{{{code.dialect.packet_type}, uat_{code.encoder}_, {listed}}},")
        members_of_row = "uint8_t packet_type; uat_rt_encoder_ encode; const char *keys;"
        return _table("ENCODERS", members_of_row, rows)

    def _functions(self, code: DialectCode, layout: str) -> list[str]:
        name, struct = code.name, f"uat_{code.name}"
        decoding = f"uat_rt_decode_struct_(&context, {layout}, uat_{code.decoder}_, report, out);"
        encoding = f"(&context, {layout}, uat_{code.encoder}_, in"
        last = "uat_workspace *workspace, uat_dialect_error *error"
        start = "uat_rt_context_ context;", "uat_rt_start_(&context, workspace, error);"
        lines = _function(
            f"Returns whether packets of a type can be read with uat_decode_{name}.",
            f"bool uat_holds_{name}(uint8_t packet_type)",
            f"return packet_type == {code.dialect.packet_type};",
        )
        lines += _function(
            "Decodes a report's payload into `out`, whose lists, texts and bytes then point into "
            "the workspace or the payload. After an error, returns false, leaves `out` as zeros "
            "and fills `error`, which may be NULL.",
            f"bool uat_decode_{name}(const uat_report *report, {struct} *out, {last})",
            *(*start, decoding, "return uat_rt_finish_(&context);"),
        )
        lines += _function(
            "Encodes a payload into the workspace, and sets the report's packet type and payload, "
            "but not its times. After an error, returns false and fills `error`, which may be "
            "NULL.",
            f"bool uat_encode_{name}(const {struct} *in, uat_report *report, {last})",
            *(*start, f"return uat_rt_encode_struct_{encoding}, report);"),
        )
        if use := self._stack_uses.get(code):
            lines += _function(
                f"Like uat_decode_{name}, with a workspace on the stack and no error.",
                f"bool uat_read_{name}(const uat_report *report, {struct} *out)",
                *(*_on_stack(use.reading), decoding, "return uat_rt_ok_(&context);"),
            )
            lines += _function(
                "Encodes a payload of up to UAT_LARGEST_FIELDS bytes with a workspace on the "
                "stack, and returns its size. If no payload can hold the values, returns 0 and "
                "fills `refusal`, which may be NULL.",
                f"size_t uat_write_{name}(const {struct} *in, uint8_t *payload, "
                "uat_refusal *refusal)",
                *_on_stack(use.writing),
                f"return uat_rt_write_struct_{encoding}, payload, refusal);",
            )
        return lines


def _on_stack(allocations: Allocations) -> list[str]:
    # The first 8 bytes allow for the alignment of the array.
    terms = [f"        + {count} * UAT_RT_ALIGNED_({size})" for size, count in allocations.items()]
    return [
        *("unsigned char memory[8", *terms[:-1], f"{terms[-1]}];"),
        "uat_workspace workspace = {memory, sizeof memory, 0};",
        "uat_rt_context_ context;",
        "uat_rt_start_(&context, &workspace, NULL);",
    ]


def _function(comment: str, signature: str, *body: str) -> list[str]:
    definition = [f"static inline {signature} {{", *indented(body), "}"]
    return ["", *block_comment(comment), *wrapped(definition)]


def _table(name: str, members: str, rows: list[str]) -> list[str]:
    opening = f"static const struct {{ {members} }} {name}[] = {{"
    return [opening, *indented(rows), "};", ""] if rows else []
