"""The structs of the payloads."""

from collections.abc import Collection

from ...analysis.inputs import Member, members_of, precedences_of
from ...analysis.payloads import Payload
from ..emit import block_comment, indented
from ..reserved import member as member_name
from .spelling import C


def presence_flags(keys: Collection[str]) -> dict[str, str]:
    """A key may itself be named as another's flag would be."""
    return {key: f"has_{key}_" if f"has_{key}" in keys else f"has_{key}" for key in keys}


def member_type(member: Member) -> str:
    if member.is_wide:
        return "int64_t"
    return C.types["int" if member.kind in ("name", "hex") else member.key.kind]


def struct_of(payload: Payload) -> list[str]:
    members = members_of(payload)
    flags = presence_flags([member.key.name for member in members])
    lines, later = [], []
    for member in members:
        key, name = member.key, member_name(member.key.name)
        about = key.doc_with_unit
        if key.enum:
            about += f" One of UAT_{key.enum.name.upper()}_*."
        lines += block_comment(about, "/*")
        if member.kind == "text":
            lines.append(f"char {name}[{member.most_characters + 1}];")
        else:
            lines.append(f"{member_type(member)} {name};")
        if key.is_optional:
            lines.append(f"bool {flags[key.name]};")
        elif member.is_optional:
            later.append(
                f"bool {flags[key.name]}; /* Without it, a writer chooses the smallest. */"
            )
    for first in precedences_of(payload):
        later += [*block_comment(first.doc, "/*"), f"bool {first.name};"]
    return [
        "",
        "/* A member `x` with a `has_x` has a value only when that is true. */",
        "typedef struct {",
        *indented(lines + later),
        f"}} uat_{payload.name};",
    ]
