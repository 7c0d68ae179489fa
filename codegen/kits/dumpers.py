"""For each Kaitai kit: the format's constants, and the code that lists a report's record keys."""

import json
from abc import ABC, abstractmethod

from codegen.model.expression import Name, kind_of
from codegen.model.protocol import Protocol
from codegen.model.schema import Derived, Enum, Field, Type, camel_case, pascal_case
from codegen.model.scope import Scope
from codegen.python.source import BANNER, indented


def constants(protocol: Protocol) -> dict[str, int | list[int]]:
    """What a framer needs. A size counts the bytes between STX and ETX, unstuffed."""
    overhead = protocol.len_head + protocol.len_tail
    fixed = {overhead + n for found in protocol.fixed_lengths.values() for n in found}
    return {
        **protocol.controls,
        "smallest_size": overhead,
        "largest_size": overhead + protocol.other_lengths[-1],
        "fixed_sizes": sorted(fixed, reverse=True),
        "fixed_types": list(protocol.fixed_lengths),
    }


def _number_of(instance: Field, owner: Type) -> Field:
    """The plain twin of an enum instance, since Java makes null of a number without a name."""
    for field in owner.fields:
        if not field.enum and instance.value in (field.value, Name(field.id)):
            return field
    instance.place.refuse("an enum instance needs a field that holds the same plain number")


class Dumper(ABC):
    """Walks the model. A language says how it spells each step; `node` is the parsed object."""

    indent = "    "
    special_puts: tuple[str, ...] = ("name", "hex", "bytes")

    def __init__(self, protocol: Protocol) -> None:
        self.protocol = protocol
        self.enums: dict[str, Enum] = {}

    @abstractmethod
    def module(self, declarations: list[str], functions: list[str]) -> list[str]: ...

    @abstractmethod
    def constant(self, name: str, value: int | list[int]) -> str: ...

    @abstractmethod
    def names(self, enum: Enum) -> str: ...

    @abstractmethod
    def signature(self, owner: Type) -> str: ...

    @abstractmethod
    def value(self, field: Field) -> str: ...

    @abstractmethod
    def presence(self, field: Field) -> str: ...

    def number(self, field: Field) -> str:
        """Of a field that was read as an enum."""
        return self.value(field)

    def put(self, kind: str, key: str, *arguments: str) -> str:
        method = kind if kind in self.special_puts else "value"
        return f'record.put{pascal_case(method)}("{key}", {", ".join(arguments)});'

    def descend(self, field: Field, inner: Type) -> str:
        return f"add{pascal_case(inner.name)}({self.value(field)}, record);"

    def derive(self, derived: Derived, arguments: list[str]) -> str:
        call = f"Velocity.{camel_case(derived.function)}({', '.join(arguments)})"
        return self.put("derived", derived.key, call)

    def block(self, opening: str, lines: list[str]) -> list[str]:
        return [f"{opening} {{", *indented(lines, self.indent), "}"]

    def when(self, condition: str, line: str) -> list[str]:
        return self.block(f"if ({condition})", [line])

    def function(self, owner: Type, body: list[str]) -> list[str]:
        return ["", *self.block(self.signature(owner), body)]

    def path(self, owner: Type) -> list[str]:
        """The file's type and then, if it is another, the type itself."""
        names = [owner.place.file.removesuffix(".ksy"), owner.name]
        return list(dict.fromkeys(names))

    def source(self) -> str:
        functions = [
            line
            for owner in self._owners(self.protocol.report)
            for line in self.function(owner, self._body(owner))
        ]
        declarations = [self.constant(*item) for item in constants(self.protocol).items()]
        declarations += [self.names(enum) for enum in self.enums.values()]
        return "\n".join([f"// {BANNER}", *self.module(declarations, functions), ""])

    def _elements(self, owner: Type) -> list[Field]:
        """Down to the uplink's header, and not into its application data."""
        fields = owner.fields if owner is self.protocol.report else owner.seq
        return [field for field in fields if field.type]

    def _owners(self, owner: Type) -> list[Type]:
        inner = [
            t for field in self._elements(owner) if field.type for t in self._owners(field.type)
        ]
        return list(dict.fromkeys([owner, *inner]))

    def _body(self, owner: Type) -> list[str]:
        def guarded(needs: list[Field], line: str) -> list[str]:
            tests = [self.presence(field) for field in needs if field.condition]
            return self.when(" && ".join(tests), line) if tests else [line]

        lines = []
        for field in owner.fields:
            if field.key:
                lines += guarded([field], self._put(field, field.key, owner))
        for derived in owner.derived:
            inputs = [owner[name] for name in derived.inputs]
            lines += guarded(inputs, self.derive(derived, list(map(self.value, inputs))))
        for field in self._elements(owner):
            assert field.type
            lines += guarded([field], self.descend(field, field.type))
        return lines

    def _put(self, field: Field, key: str, owner: Type) -> str:
        if field.enum:
            self.enums[field.enum.name] = field.enum
            number = self.number(field)
            if field.value is not None:
                number = self.value(_number_of(field, owner))
            return self.put(
                "name", key, number, self.table(field.enum), json.dumps(field.unnamed or "")
            )
        if field.hex_digits:
            return self.put("hex", key, self.value(field), str(field.hex_digits))
        return self.put(kind_of(Scope.of_variables(owner)[field.id]), key, self.value(field))

    def table(self, enum: Enum) -> str:
        return f"{enum.name.upper()}_NAMES"

    def listed(self, enum: Enum) -> list[str]:
        return [json.dumps(enum.labels.get(n, "")) for n in range(max(enum.labels) + 1)]


class JavaScript(Dumper):
    indent = "  "

    def module(self, declarations: list[str], functions: list[str]) -> list[str]:
        exported = [name.upper() for name in constants(self.protocol)]
        return [
            'const Velocity = require("./velocity");',
            "",
            *declarations,
            *functions,
            "",
            f"module.exports = {{ {', '.join(exported)}, addUatReport }};",
        ]

    def constant(self, name: str, value: int | list[int]) -> str:
        return f"const {name.upper()} = {value};"

    def names(self, enum: Enum) -> str:
        return f"const {self.table(enum)} = [{', '.join(self.listed(enum))}];"

    def signature(self, owner: Type) -> str:
        return f"function add{pascal_case(owner.name)}(node, record)"

    def value(self, field: Field) -> str:
        return f"node.{camel_case(field.id)}"

    def presence(self, field: Field) -> str:
        return f"{self.value(field)} !== undefined"


class Java(Dumper):
    def module(self, declarations: list[str], functions: list[str]) -> list[str]:
        return self.block("final class Format", declarations + functions)

    def constant(self, name: str, value: int | list[int]) -> str:
        if isinstance(value, int):
            return f"static final int {name.upper()} = {value};"
        return f"static final int[] {name.upper()} = {{{', '.join(map(str, value))}}};"

    def names(self, enum: Enum) -> str:
        return f"static final String[] {self.table(enum)} = {{{', '.join(self.listed(enum))}}};"

    def signature(self, owner: Type) -> str:
        node = ".".join(map(pascal_case, self.path(owner)))
        return f"static void add{pascal_case(owner.name)}({node} node, Fields record)"

    def value(self, field: Field) -> str:
        return f"node.{camel_case(field.id)}()"

    def number(self, field: Field) -> str:
        return f"{self.value(field)}.id()"

    def presence(self, field: Field) -> str:
        return f"{self.value(field)} != null"


class Go(Dumper):
    indent = "\t"
    special_puts = (*Dumper.special_puts, "derived")

    def module(self, declarations: list[str], functions: list[str]) -> list[str]:
        return ["", *declarations, *functions]

    def constant(self, name: str, value: int | list[int]) -> str:
        if isinstance(value, int):
            return f"const {camel_case(name)} = {value}"
        return f"var {camel_case(name)} = []int{{{', '.join(map(str, value))}}}"

    def table(self, enum: Enum) -> str:
        return f"{camel_case(enum.name)}Names"

    def names(self, enum: Enum) -> str:
        return f"var {self.table(enum)} = []string{{{', '.join(self.listed(enum))}}}"

    def signature(self, owner: Type) -> str:
        node = "_".join(map(pascal_case, self.path(owner)))
        return f"func add{pascal_case(owner.name)}(node *{node}, record Record)"

    def value(self, field: Field) -> str:
        member = f"node.{pascal_case(field.id)}"
        return f"must({member}())" if field.value or field.position else member

    def presence(self, field: Field) -> str:
        return f"must(node.Has{pascal_case(field.id)}())"

    def when(self, condition: str, line: str) -> list[str]:
        return self.block(f"if {condition}", [line])

    def put(self, kind: str, key: str, *arguments: str) -> str:
        first, *rest = arguments
        if kind in ("int", "name", "hex"):
            first = f"int({first})"
        if kind in ("int", "float", "bool", "str"):
            return f'record["{key}"] = {first}'
        return super().put(kind, key, first, *rest).removesuffix(";")

    def descend(self, field: Field, inner: Type) -> str:
        return super().descend(field, inner).removesuffix(";")

    def derive(self, derived: Derived, arguments: list[str]) -> str:
        call = f"{pascal_case(derived.function)}({', '.join(f'int({a})' for a in arguments)})"
        return self.put("derived", derived.key, call)


class Rust(Dumper):
    def module(self, declarations: list[str], functions: list[str]) -> list[str]:
        uses = ["use crate::{parsers, record::Record, velocity};", "use kaitai::KResult;"]
        return [*uses, "", *declarations, *functions]

    def constant(self, name: str, value: int | list[int]) -> str:
        kind = "usize" if "size" in name else "u8"
        if isinstance(value, int):
            return f"pub const {name.upper()}: {kind} = {value};"
        return f"pub const {name.upper()}: &[{kind}] = &{value};"

    def names(self, enum: Enum) -> str:
        return f"const {self.table(enum)}: &[&str] = &[{', '.join(self.listed(enum))}];"

    def signature(self, owner: Type) -> str:
        path = self.path(owner)
        node = f"parsers::{path[0]}::{'_'.join(map(pascal_case, path))}"
        return f"pub fn add_{owner.name}(node: &{node}, record: &mut Record) -> KResult<()>"

    def function(self, owner: Type, body: list[str]) -> list[str]:
        return super().function(owner, [*body, "Ok(())"])

    def value(self, field: Field) -> str:
        return f"*node.{field.id}(){'?' * bool(field.value or field.position)}"

    def number(self, field: Field) -> str:
        return f"i64::from(&{self.value(field)})"

    def presence(self, field: Field) -> str:
        return f"*node.has_{field.id}()?"

    def when(self, condition: str, line: str) -> list[str]:
        return self.block(f"if {condition}", [line])

    def put(self, kind: str, key: str, *arguments: str) -> str:
        first, *rest = arguments
        if kind in ("int", "name", "hex"):
            first += " as i64"
        elif kind in ("str", "bytes"):
            first = f"&{first}"
        return f'record.put_{kind}("{key}", {", ".join([first, *rest])});'

    def descend(self, field: Field, inner: Type) -> str:
        return f"add_{inner.name}(&{self.value(field)}, record)?;"

    def derive(self, derived: Derived, arguments: list[str]) -> str:
        call = f"velocity::{derived.function}({', '.join(arguments)})"
        return self.put("derived", derived.key, call)
