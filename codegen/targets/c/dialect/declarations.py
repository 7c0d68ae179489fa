"""Declares a dialect's enums and structs, and the tables that describe them to `structs.h`."""

from collections.abc import Iterable

from ....ir.names import pascal_case, snake_case
from ....ir.types import (
    BOOL,
    FLOAT,
    INT,
    LONG,
    TEXT,
    ULONG,
    EnumType,
    Hex,
    ListType,
    Member,
    Struct,
    Type,
)
from ....lowering.dialect import DialectCode
from ....printers.c import wrapped
from ....printers.c_dialect import string_literal
from ....printers.reserved import member as safe_name
from ....printers.text import block_comment, indented

_SCALARS: dict[Type, tuple[str, str]] = {
    BOOL: ("bool", "BOOL"),
    INT: ("int32_t", "INT32"),
    LONG: ("int64_t", "INT64"),
    ULONG: ("uint64_t", "UINT64"),
    FLOAT: ("double", "DOUBLE"),
    TEXT: ("uat_string", "STRING"),
    Hex(0): ("uat_bytes", "BYTE_ARRAY"),
}
"""The C type of each scalar, and its `uat_rt_storage_`."""
_VERBS = ("", "holds_", "read_", "write_", "decode_", "encode_")
_TYPE_NAMES = {"size_t", *(name for name, _ in _SCALARS.values())}


class Names:
    """The global names of all dialects. A name that is taken already gets a further underscore."""

    def __init__(self, dialects: Iterable[str]) -> None:
        self.taken = {f"uat_{verb}{name}" for name in dialects for verb in _VERBS}

    def new(self, name: str) -> str:
        while name in self.taken:
            name += "_"
        self.taken.add(name)
        return name


class Declarations:
    def __init__(self, code: DialectCode, names: Names) -> None:
        self._code, self._names = code, names
        self._prefix = f"UAT_DIALECT{code.dialect.packet_type}"
        self.layout = f"{self._prefix}_LAYOUT_"
        """The name of the dialect's `uat_rt_layout_`."""
        self._type_names: dict[Type, str] = {code.types.root: f"uat_{code.name}"}
        self._tables = {
            struct: f"{self._prefix}_MEMBERS{number}_"
            for number, struct in enumerate(code.types.structs, 1)
        }

    def lines(self) -> list[str]:
        code = self._code
        # The naming functions come first, because a type's name is the one that may change.
        functions = {each: self._names.new(f"uat_{each.name}_name") for each in code.types.enums}
        lines = [line for each, name in functions.items() for line in self._enum(each, name)]
        lines += [line for each in code.types.structs for line in self._struct(each)]
        root = f"{string_literal(code.tree_key or '')}, 0, 0, 0, {self._storage(code.types.root)}"
        layout = f"{{{code.dialect.packet_type}, {{{root}}}}}"
        return [*lines, "", *wrapped([f"static const uat_rt_layout_ {self.layout} = {layout};"])]

    def _enum(self, enum: EnumType, function: str) -> list[str]:
        name = self._type_names[enum] = self._names.new(f"uat_{enum.name}")
        integer, constants, cases = _SCALARS[enum.integer][0], [], []
        for number, label in enum.labels.items():
            constant = self._names.new(f"uat_{enum.name}_{label}".upper())
            constants += block_comment(enum.docs.get(number, ""))
            if enum.integer == INT:
                constants.append(f"{constant} = {number},")
            else:
                constants.append(f"#define {constant} {_wide_literal(number)}")
            cases.append(f'case {constant}: return "{label}";')
        # An enumerator must fit in an `int`, so a wider enum consists of macros.
        declaration = [f"typedef {integer} {name};", *constants]
        if enum.integer == INT:
            constants.append(f"{self._names.new(f'{name.upper()}_INT_WIDTH_')} = INT_MIN")
            declaration = ["typedef enum {", *indented(constants), f"}} {name};"]
        switch = ["switch (number) {", *indented([*cases, "default: return NULL;"]), "}"]
        return [
            *("", f"/** The named values of {enum.name.replace('_', ' ')}. */", *declaration),
            *("", "/** Returns the name of a value, or NULL if it has none. */"),
            *(f"static inline const char *{function}({integer} number) {{", *indented(switch), "}"),
        ]

    def _struct(self, struct: Struct) -> list[str]:
        if struct not in self._type_names:
            own = snake_case(struct.name.removeprefix(pascal_case(self._code.name)))
            self._type_names[struct] = self._names.new(f"uat_{self._code.name}_{own}")
        name, members, rows = self._type_names[struct], [], []
        for member in struct.members.values():
            identifier, flag = self._identifier(member), f"has_{member.name}"
            flag += "_" * (flag in struct.members)
            members += [*block_comment(member.doc), f"{self._type(member.type)} {identifier};"]
            members += [f"bool {flag};"] * member.is_optional
            flag_offset = f"offsetof({name}, {flag})" if member.is_optional else "0"
            offsets = f"offsetof({name}, {identifier}), {flag_offset}"
            storage = f"{_traits(member)}, {self._storage(member.type)}"
            rows.append(f"{{{string_literal(member.key)}, {offsets}, {storage}}},")
        members = members or ["char unused_; /* C has no empty structs. */"]
        rows.append("{NULL, 0, 0, 0, UAT_RT_BOOL_, 0, NULL}")
        return [
            *("", *block_comment(struct.doc), "typedef struct {", *indented(members)),
            *(f"}} {name};", "", f"static const uat_rt_member_ {self._tables[struct]}[] = {{"),
            *(*wrapped(indented(rows)), "};"),
        ]

    def _identifier(self, member: Member) -> str:
        # In C++, a member would hide a type of the same name from the other members.
        is_type = member.name in _TYPE_NAMES or member.name in self._names.taken
        return f"{member.name}_" if is_type else safe_name(member.name)

    def _type(self, type_: Type) -> str:
        match type_:
            case ListType(item):
                return f"struct {{ const {self._type(item)} *items; size_t count; }}"
            case EnumType(integer="int"):
                return f"UAT_ENUM_({self._type_names[type_]})"
            case EnumType() | Struct():
                return self._type_names[type_]
        return _SCALARS[_scalar(type_)][0]

    def _storage(self, type_: Type) -> str:
        """Return the last three values of a `uat_rt_member_`."""
        if isinstance(type_, ListType):
            return self._storage(type_.item)
        if isinstance(type_, Struct):
            storage, table = "UNION" if type_.is_union else "STRUCT", self._tables[type_]
        else:
            storage, table = _SCALARS[_scalar(type_)][1], "NULL"
        return f"UAT_RT_{storage}_, sizeof({self._type(type_)}), {table}"


def _scalar(type_: Type) -> Type:
    match type_:
        case EnumType():
            return type_.integer
        case Hex(digits) if digits:
            return INT if digits < 8 else LONG if digits < 16 else ULONG
    return type_


def _traits(member: Member) -> str:
    traits = {
        "LIST": isinstance(member.type, ListType),
        "COMPUTED": member.is_computed,
        "LENGTH": member.is_length,
    }
    return " | ".join(f"UAT_RT_IS_{name}_" for name, is_set in traits.items() if is_set) or "0"


def _wide_literal(number: int) -> str:
    if number >= 0:
        return f"UINT64_C({number})" if number >> 63 else str(number)
    return "INT64_MIN" if number == -(2**63) else f"({number})"
