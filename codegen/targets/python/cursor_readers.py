"""Readers for types of varying size, which move a cursor through their bytes."""

from ...analysis.layout import flatten
from ...analysis.payloads import Payload
from ...analysis.plan import lowered
from ...analysis.protocol import Protocol
from ...analysis.records import content_key
from ...schema.expression import POSITION, SIZE, Expr, Literal, Variable, chain, evaluate, walk
from ...schema.model import Derived, Enum, Field, Type
from ...schema.scope import Scope
from ..cursor_function import CursorFunction, derived_arguments
from ..emit import indented
from ..translate import Translator

_IMPORTS = [
    "from uatformat._generated import constants",
    "from uatformat._runtime import products",
    "from uatformat._runtime.cursor import Cursor, Record",
    "from uatformat._common.errors import MalformedError",
]


class _Translator(Translator):
    def variable(self, variable: Variable) -> str:
        return f"cursor.{variable.name}" if variable in (SIZE, POSITION) else variable.name


def generate_frames(protocol: Protocol) -> str:
    """Each payload's content, behind a function that takes the whole payload."""
    roots, functions = [], []
    for payload in protocol.payloads:
        if (content := payload.content) and content.type:
            roots.append(content.type)
            functions += _content_reader(payload, content, content.type)
    lines = [*_module("Reads the parts of payloads that vary in size.", [], roots), *functions]
    return "\n".join(lines)


def _content_reader(payload: Payload, content: Field, root: Type) -> list[str]:
    scope = flatten(payload.root, payload.lengths[:1]).scope
    body = [f"{_reader_name(root)}(Cursor(payload[{payload.offset_of(content)}:]), record)"]
    if guards := scope.guards(content):
        condition = Translator()(lowered(chain("and", guards)))
        absent = f"record[{content_key(payload).name!r}] = []"
        body = [f"if {condition}:", *indented(body), "else:", *indented([absent])]
    signature = f"def read_{payload.name}_content(payload: bytes, record: Record) -> None:"
    return [signature, *indented(body)]


def generate_gdl90(protocol: Protocol) -> str:
    root = protocol.model.types["gdl90_message"]
    kinds = root.enums["message_kind"].labels
    len_payload = Scope.of_variables(root)["len_payload"]
    lengths = {length: n for n in kinds if (length := evaluate(len_payload, {"message_id": n}))}
    heartbeat = root.types["heartbeat"]
    limits = {f.id: 1 << (f.width or 0) for f in heartbeat.seq}
    passed = Scope.of_variables(root.types["passed_through"])
    guard, _ = passed.guards(passed.owner["nanoseconds"])
    (no_tor,) = (node.value for node in walk(guard) if isinstance(node, Literal))
    constants = [
        f"TOR_UNIT = {evaluate(passed['nanoseconds'], {'raw_tor': 1})}",
        f"NO_TOR = 0x{no_tor:X}",
        *(f"{name.upper()} = 0x{n:02X}" for n, name in root.enums["delimiter"].labels.items()),
        f"MESSAGE_NAMES = {kinds}",
        f"HEARTBEAT = {root.enums['message_kind'].number('heartbeat')}",
        f"MESSAGE_BY_LENGTH = {lengths}",
        f"HEARTBEAT_LIMITS = {limits}",
    ]
    return "\n".join(_module("Reads a GDL 90 message.", constants, [root]))


def generate_beast(protocol: Protocol) -> str:
    root = protocol.model.types["beast_frame"]
    kinds = {label: number for number, label in root.enums["beast_kind"].labels.items()}
    constants = [f"KINDS = {kinds}", f"LEN_HEAD = {sum(f.width or 0 for f in root.seq) // 8}"]
    return "\n".join(_module("Reads a Beast frame of UAT.", constants, [root]))


def _module(doc: str, constants: list[str], roots: list[Type]) -> list[str]:
    owners = dict.fromkeys(owner for root in roots for owner in root.reachable())
    functions = [line for owner in owners for line in _Function(owner).lines()]
    enums = dict.fromkeys(field.names for owner in owners for field in owner.fields if field.names)
    tables = [f"{_table(enum)} = {enum.labels}" for enum in enums]
    return [f'"""{doc}"""', *_IMPORTS, "", *constants, *tables, *functions]


def _reader_name(owner: Type) -> str:
    return f"read_{owner.name}"


class _Function(CursorFunction):
    def __init__(self, owner: Type) -> None:
        super().__init__(owner)
        self._translate = _Translator()
        self._what = repr(owner.title)

    def lines(self) -> list[str]:
        owner = self._owner
        params = "".join(f", {param.id}: {param.kind}" for param in owner.params)
        return [
            f"def {_reader_name(owner)}(cursor: Cursor, record: Record{params}) -> Record:",
            *indented([*self.body(), "return record"]),
        ]

    def _when(self, condition: Expr, lines: list[str]) -> list[str]:
        return [f"if {self._translate(condition)}:", *indented(lines)]

    def _stored(self, field: Field, value: Expr) -> list[str]:
        return [_store(field, self._translate(value))]

    def _derivation(self, derived: Derived) -> list[str]:
        arguments = [*derived.inputs, *derived_arguments(derived, self._owner, constant_name)]
        call = f"products.{derived.function}({', '.join(arguments)})"
        return [
            f"if ({derived.key} := {call}) is not None:",
            f"    record[{derived.key!r}] = {derived.key}",
        ]

    def _integers(self, fields: list[Field]) -> list[str]:
        total = left = sum(field.width or 0 for field in fields)
        read = f"cursor.bits({total}, {self._what})"
        wanted = [field for field in fields if field.key or field.id in self._used]
        if not wanted:
            return [read]
        lines = [f"word = {read}"] if len(fields) > 1 else []
        for field in fields:
            width = field.width or 0
            left -= width
            if field not in wanted:
                continue
            value = "word" if len(fields) > 1 else read
            if field.is_flag:
                value = f"bool({value} & 0x{1 << left:X})"
            else:
                if left:
                    value += f" >> {left}"
                if left + width < total:
                    value += f" & 0x{(1 << width) - 1:X}"
            if field.is_little_endian:
                value = f"int.from_bytes(({value}).to_bytes({width // 8}), 'little')"
            lines += self._keep(field, value)
        return lines

    def _keep(self, field: Field, value: str) -> list[str]:
        lines = []
        if field.id in self._used:
            lines.append(f"{field.id} = {value}")
            value = field.id
        if field.valid:
            reason = f"{self._owner.title}: {field.id} {{{field.id}}} cannot be read"
            lines.append(f"if not ({self._translate(self._scope.validity(field))}):")
            lines.append(f"    raise MalformedError(f{reason!r})")
        if field.is_hex:
            digits = field.hex_digits
            value = f"format({value}, '0{digits}x')" if digits else f"{value}.hex()"
        if field.key and not field.since:
            lines.append(_store(field, value))
        return lines or [value]

    def _other(self, field: Field) -> list[str]:
        lines = []
        if field.position:
            lines.append(f"cursor.seek({self._bound(field.position, field)})")
        data = "cursor.rest()" if field.takes_rest else None
        if field.size:
            data = f"cursor.take({self._bound(field.size, field)}, {self._what})"
        if field.type is None:
            if data is None:
                field.place.refuse("a `type` or a `size` is missing")
            return lines + self._keep(field, data)
        arguments = "".join(f", {self._translate(a)}" for a in self._scope.arguments(field))

        def call(source: str | None, into: str) -> str:
            assert field.type
            cursor = f"Cursor({source})" if source else "cursor"
            return f"{_reader_name(field.type)}({cursor}, {into}{arguments})"

        if field.recovers:
            return [
                *lines,
                f"data = {data}",
                "try:",
                f"    {call('data', 'record')}",
                "except MalformedError as error:",
                "    record['error'] = str(error)",
                "    record['data'] = data.hex()",
            ]
        if field.repeat:
            return lines + self._repeated(field, call(data, "{}"))
        return lines + (
            self._keep(field, call(data, "{}")) if field.key else [call(data, "record")]
        )

    def _repeated(self, field: Field, call: str) -> list[str]:
        assert field.type
        if field.count:
            return self._keep(field, f"[{call} for _ in range({self._bound(field.count, field)})]")
        # An item without a key, such as the end of a list, is no record.
        items = f"[item for _ in cursor.until_end() if (item := {call})]"
        return self._keep(field, items)

    def _bound(self, expr: Expr, field: Field) -> str:
        return self._translate(self._scope.bind(expr, field.place))


def constant_name(name: str) -> str:
    return f"constants.{name.upper()}"


def _table(enum: Enum) -> str:
    return f"{enum.name.upper()}_NAMES"


def _store(field: Field, value: str) -> str:
    if field.enum:
        (field.place / "enum").refuse("in a frame, a record key takes `-names` in place of `enum`")
    if field.names and field.is_flags:
        value = f"[name for bit, name in {_table(field.names)}.items() if ({value}) & bit]"
    elif field.names:
        value = f"{_table(field.names)}.get(number := {value}, number)"
    if field.key and "." in field.key:
        group, key = field.key.split(".")
        return f"record.setdefault({group!r}, {{}})[{key!r}] = {value}"
    return f"record[{field.key!r}] = {value}"
