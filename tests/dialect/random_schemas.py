"""A seeded generator of Kaitai schemas and of payloads for them.

A *lossless* schema shows every bit of a payload in its record, so writing must restore the bytes.
Any other schema may skip bits and padding, and may have instances with `pos`, named `p0` and so on.
"""

import random
import re
from dataclasses import dataclass, field

from uatformat._runtime.dialect.records import with_finite_floats

INTEGERS = ["u1", "s1", *(f"{s}{n}{e}" for s in "us" for n in (2, 4, 8) for e in ("", "le", "be"))]
ENUM = {0: "zero", 1: "one", 2: "two", 200: "many"}


@dataclass
class Scope:
    """The expressions that are available at one place of a type, by their kind."""

    names: dict[str, list[str]] = field(default_factory=dict)

    def add(self, kind, name):
        self.names.setdefault(kind, []).append(name)

    def include(self, other, prefix):
        for kind, names in other.names.items():
            for name in names:
                self.add(kind, prefix + name)

    def plus(self, kind, name):
        scope = Scope()
        scope.include(self, "")
        scope.add(kind, name)
        return scope


class Expressions:
    def __init__(self, chance):
        self.chance = chance

    def of(self, kind, scope, depth=2):
        names = scope.names.get(kind, [])
        if depth <= 0 or self.chance.random() < 0.2:
            is_name = names and self.chance.random() < 0.8
            return self.chance.choice(names) if is_name else self._literal(kind)
        template = self.chance.choice([*TEMPLATES[kind], f"({{bool}} ? {{{kind}}} : {{{kind}}})"])
        first, *parts = template.split("{")
        filled = (part.split("}") for part in parts)
        return first + "".join(self.of(inner, scope, depth - 1) + rest for inner, rest in filled)

    def small(self, scope):
        """Return a size or a count, mostly of a form that a writer can invert."""
        name = self.chance.choice(scope.names.get("small", ["2"]))
        return self.chance.choice([name, name, f"{name} + 1", f"{self.of('int', scope, 1)} % 3"])

    def _literal(self, kind):
        return self.chance.choice(LITERALS[kind])


LITERALS = {
    "int": ["(1 - 1)", "1", "3", "(-2)", "(-7)", "0x80", "0b101", "1_000", "0xffffffff"],
    "float": ["0.5", "(-2.25)", "1e3", "10.0"],
    "bool": ["true", "false"],
    "str": ['"ab"', '"12"', '"\\u00e9\\n"', "'x\\y'", '""'],
    "bytes": ["[1, 2, 3]", "[0x41, 0xff]"],
    "enum": ["mode::one", "mode::many"],
    "list": ["[300, 2, -1]", "[5, 1000]"],
}
TEMPLATES = {
    "int": [
        *(f"({{int}} {op} {{int}})" for op in "+-*/%&|^"),
        *("({int} << 3)", "({int} >> ({int} & 7))", "(-{int})", "(~{int})", "{float}.to_i"),
        *("{bool}.to_i", "{enum}.to_i", "{str}.length", "{bytes}.size", "{bytes}.last"),
        *("{bytes}[{int} % 2]", "{bytes}.max", "{list}.min", "{list}.first", "{list}.size"),
        "{list}[{int} & 1]",
    ],
    "float": ["({float} + {int})", "({int} * {float})", "({int} / {float})", "({float} - {float})"],
    "bool": [
        *(f"({{int}} {op} {{int}})" for op in ("<", "<=", "==", "!=", ">", ">=")),
        *("({bool} and {bool})", "({bool} or {bool})", "(not {bool})", "({enum} == {enum})"),
        *("({float} < {float})", "({str} <= {str})", "({bytes} > {bytes})", "({str} == {str})"),
    ],
    "str": ["({str} + {str})", "{int}.to_s", "{str}.reverse", "{str}.substring(1, 3)"],
    "bytes": [],
    "enum": [],
    "list": [],
}


class TreeSchema:
    """A schema without `-record` marks."""

    def __init__(self, seed, packet_type, is_lossless):
        self.chance, self.is_lossless = random.Random(seed), is_lossless
        self.expressions, self.types = Expressions(self.chance), {}
        root, _ = self._type(Scope(), depth=0)
        meta = {
            "id": f"tree{seed}",
            "endian": self.chance.choice(["le", "be"]),
            "encoding": "UTF-8",
        }
        self.source = {"meta": meta, "-packet-type": packet_type, **root}
        self.source |= {"types": self.types, "enums": {"mode": ENUM}}

    def _type(self, outer, depth, has_param=False, is_sized=False):
        chance, scope, own = self.chance, Scope(), Scope()
        scope.include(outer, "_parent.")
        body = {"seq": []}
        if has_param:
            body["params"] = [{"id": "given", "type": "s8"}]
            scope.add("int", "given")
        for _ in range(chance.randint(1, 3) if depth else chance.randint(3, 7)):
            for kind, entry in self._fields(scope, own, depth):
                name = entry["id"] = f"f{len(body['seq'])}"
                body["seq"].append(entry)
                for each in (scope, own) if "if" not in entry else ():
                    if isinstance(kind, Scope):
                        each.include(kind, f"{name}.")
                    elif kind:
                        each.add(kind, name)
                        each.add("int", name) if kind == "small" else None
        if is_sized and (self.is_lossless or chance.random() < 0.5):
            ending = chance.choice([{"size-eos": True}, {"type": "u1", "repeat": "eos"}])
            body["seq"].append({"id": "rest", **ending})
        instances = [self._instance(scope) for _ in range(chance.randint(1, 4))]
        body["instances"] = {f"{'pv'['value' in e]}{n}": e for n, e in enumerate(instances)}
        return body, own

    def _instance(self, scope):
        chance = self.chance
        if not self.is_lossless and chance.random() < 0.2:
            return {"pos": self.expressions.small(scope), "type": chance.choice(INTEGERS)}
        kind = chance.choice(["int", "int", "int", "float", "bool", "str", "bytes", "enum", "list"])
        instance = {"value": self.expressions.of(kind, scope, 3)}
        if chance.random() < 0.2:
            instance["if"] = self.expressions.of("bool", scope)
        return instance

    def _fields(self, scope, own, depth):
        """Return one field, or several bit fields, each with the kind of its value."""
        chance = self.chance
        if chance.random() < 0.3:
            return self._bits()
        is_repeated = chance.random() < 0.25
        inner = scope.plus("int", "_index") if is_repeated else scope
        kind, entry = self._value(inner, own, depth)
        if is_repeated:
            entry |= {"repeat": "expr", "repeat-expr": self.expressions.small(scope)}
            if kind == "int" and chance.random() < 0.4:
                del entry["repeat-expr"]
                entry |= {"repeat": "until", "repeat-until": "_ % 2 == 0 or _index == 3"}
            kind = "list" if kind == "int" else None
        if chance.random() < 0.2:
            entry["if"] = self.expressions.of("bool", scope)
        return [(kind, entry)]

    def _bits(self):
        chance, order = self.chance, self.chance.choice(["", "le"])
        widths = [2, 1, chance.choice([1, 3, 7, 20, 33, 64])]
        if self.is_lossless and sum(widths) % 8:
            widths.append(-sum(widths) % 8)
        kinds = {1: "bool", 2: "small"}
        return [(kinds.get(each, "int"), {"type": f"b{each}{order}"}) for each in widths]

    def _value(self, scope, own, depth):
        chance, size = self.chance, self.expressions.small(scope)
        choices = [
            *[("int", {"type": chance.choice(INTEGERS)})] * 4,
            ("int", {"type": "s1", "valid": {"min": -120}}),
            ("enum", {"type": chance.choice(["u1", "u2"]), "enum": "mode"}),
            ("float", {"type": chance.choice(["f4", "f8", "f4le"])}),
            ("bytes", {"size": size}),
            ("bytes", {"terminator": 0, "include": chance.random() < 0.5}),
            ("str", {"type": "str", "size": size, "encoding": chance.choice(["UTF-8", "latin1"])}),
            ("str", {"type": "strz", "encoding": chance.choice(["ASCII", "ISO-8859-1"])}),
            ("str", {"type": "str", "size": 3, "pad-right": 1, "encoding": "ISO-8859-1"}),
        ]
        if not self.is_lossless:
            choices += [
                ("bytes", {"size": 4, "terminator": 0, "pad-right": chance.choice([0, 2])}),
                ("bytes", {"terminator": 1, "consume": False, "eos-error": False}),
                ("bytes", {"size": "(3 - _io.pos) % 3"}),
            ]
        if depth < 2 and chance.random() < 0.35:
            return self._nested(scope, own, depth)
        return chance.choice(choices)

    def _nested(self, scope, own, depth):
        chance, entry = self.chance, {}
        if chance.random() < 0.3:
            entry["size"] = f"{self.expressions.small(scope)} + 24"
        name, exported = self._user_type(scope, own, depth, "size" in entry)
        if chance.random() < 0.6:
            return exported, entry | {"type": name}
        cases = {"0": name, "1": self._user_type(scope, own, depth, "size" in entry)[0]}
        if "size" not in entry:
            cases |= {"2": chance.choice(INTEGERS), "_": "u1"}
        selector = f"{self.expressions.of('int', scope, 1)} & 3"
        return None, entry | {"type": {"switch-on": selector, "cases": cases}}

    def _user_type(self, scope, own, depth, is_sized):
        has_param = self.chance.random() < 0.4
        body, exported = self._type(own, depth + 1, has_param, is_sized)
        self.types[name := f"t{len(self.types)}"] = body
        argument = f"({self.expressions.of('int', scope, 1)})"
        return name + argument * has_param, exported


# For each idiom: its hidden fields, and its instances. Each has one encoding for every value.
IDIOMS = [
    ({"a": "s2"}, {"x": {"value": "a / 10.0", "if": "a != 0x7fff"}}),
    ({"a": "u2"}, {"x": {"value": "(a - 1) * 25 - 1000", "if": "a != 0"}}),
    ({"a": "u8"}, {"x": {"value": "a", "if": "a < 0xffffffffffffffff"}}),
    ({"a": "s8"}, {"x": {"value": "a ^ 5"}}),
    ({"a": "b24"}, {"x": {"value": "((a ^ 0x800000) - 0x800000) * 180.0 / 0x800000"}}),
    ({"a": "b16"}, {"x": {"value": "a - (a >= 0x8000 ? 0x10000 : 0)"}}),
    ({"a": "u1"}, {"x": {"value": "a > 127 ? a - 256 : a"}}),
    (
        {"a": "u1"},
        {"x": {"value": "a >> 4"}, "y": {"value": "a & 8 != 0"}, "z": {"value": "a % 8"}},
    ),
    ({"a": "u2"}, {"x": {"value": "a / 60"}, "y": {"value": "a % 60"}}),
    ({"a": "u1", "b": "u2"}, {"x": {"value": "a | b << 8"}}),
    ({"a": "s1", "b": "u1"}, {"x": {"value": "a + b / 256.0"}}),
    ({"a": "b2", "b": "b6"}, {"x": {"value": "[0.5, 2.0, -1.0, 8.0][a]"}, "y": {"value": "-b"}}),
    ({"a": "b1", "b": "b7"}, {"x": {"value": "a ? -1 - b : b"}}),
]


class RecordSchema:
    """A lossless schema with `-record` marks, whose counts, sizes, flags and tags are hidden."""

    is_lossless = True

    def __init__(self, seed, packet_type):
        self.chance, self.types, self._count = random.Random(seed), {}, 0
        self._prefix = f"r{seed}"
        meta = {"id": f"record{seed}", "endian": self.chance.choice(["le", "be"])}
        self.source = {
            "meta": meta,
            "-packet-type": packet_type,
            **self._type(0),
            "types": self.types,
        }

    def _name(self):
        self._count += 1
        return f"{self._prefix}_n{self._count}"

    def _type(self, depth):
        body = {"seq": [], "instances": {}}
        for _ in range(self.chance.randint(1, 2) if depth else self.chance.randint(3, 5)):
            is_nested = depth < 2 and self.chance.random() < 0.6
            (self._structure if is_nested else self._idiom)(body, depth)
        return body

    def _idiom(self, body, depth):
        fields, instances = self.chance.choice(IDIOMS)
        names = {letter: self._name() for letter in fields}
        body["seq"] += [{"id": names[letter], "type": type_} for letter, type_ in fields.items()]
        for instance in instances.values():
            renamed = {
                key: re.sub(r"\b[ab]\b", lambda m: names[m[0]], v) for key, v in instance.items()
            }
            body["instances"][self._name()] = renamed | {"-record": True}

    def _user_type(self, depth):
        # The shown field tells a writer that the part is present.
        body = self._type(depth + 1)
        body["seq"].append({"id": self._name(), "type": "u1", "-record": True})
        self.types[name := self._name()] = body
        return name

    def _structure(self, body, depth):
        chance, control, entry = self.chance, self._name(), {"id": self._name()}
        match chance.choice(["list", "text", "if", "switch"]):
            case "list":
                width, count = 2, chance.choice([control, f"{control} + 1"])
                item = chance.choice(["s2", self._user_type(depth)])
                entry |= {"type": item, "repeat": "expr", "repeat-expr": count, "-record": True}
            case "text":
                width = 3
                entry |= {
                    "type": "str",
                    "encoding": "latin1",
                    "size": f"{control} * 2",
                    "-record": True,
                }
            case "if":
                width = 1
                entry |= {
                    "type": self._user_type(depth),
                    "if": chance.choice(["", "not "]) + control,
                }
            case _:
                width, cases = 2, {str(n): self._user_type(2) for n in range(4)}
                entry |= {"type": {"switch-on": control, "cases": cases}}
        filler = {"id": self._name(), "type": f"b{8 - width}", "-record": True}
        body["seq"] += [{"id": control, "type": f"b{width}"}, filler, entry]


def schemas(count, first_seed=0, first_type=130):
    """Return schemas of the three kinds in turn. Their packet types repeat after 120."""
    made = []
    for seed in range(first_seed, first_seed + count):
        number = first_type + (seed - first_seed) % 120
        made.append(
            RecordSchema(seed, number) if seed % 3 == 2 else TreeSchema(seed, number, seed % 3 == 0)
        )
    return made


def payloads(seed, count):
    """Return payloads that are rich in terminators, extreme values and ASCII."""
    chance = random.Random(seed)

    def byte():
        return chance.choice(
            [0, 0, 1, 2, 0x7F, 0xFF, 0x80, chance.randrange(128), chance.randrange(256)]
        )

    return [bytes(byte() for _ in range(chance.choice([6, 200, 200, 200]))) for _ in range(count)]


def writable(value):
    """Return a record as JSON has it, without the instances that may read bytes of no field."""
    if isinstance(value, dict):
        return {key: writable(each) for key, each in value.items() if not re.fullmatch(r"p\d", key)}
    return list(map(writable, value)) if isinstance(value, list) else with_finite_floats(value)
