"""For each Kaitai kit: the format's constants, and the code that lists a report's record keys."""

import json
from abc import ABC, abstractmethod

from ...analysis.protocol import Protocol
from ...ir.expressions import kind_of
from ...ir.names import camel_case, pascal_case
from ...printers.text import BANNER, indented
from ...schema.model import Derived, Enum, Field, Type
from ...schema.nodes import Name
from ...schema.scope import Scope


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
        head_bytes = [each.slot.width // 8 for each in protocol.envelope.placements]
        self.constants = protocol.framer_constants | {"head_sizes": head_bytes}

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
        declarations = [self.constant(*item) for item in self.constants.items()]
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
