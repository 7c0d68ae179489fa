"""The JavaScript kit's encoders, and its table of record keys."""

import json

from ...analysis.inputs import inputs_of
from ...analysis.protocol import Protocol
from ...analysis.statements import KIT_REASON_NAMES
from ...schema.expression import Binary, Expr, Variable, kind_of
from ...schema.model import camel_case
from ..braces import BraceEncoder
from ..emit import BANNER
from ..translate import ATOM, Code


class _JavaScript(BraceEncoder):
    indent = "  "
    spellings = BraceEncoder.spellings | {"==": "===", "!=": "!=="}

    def name(self, words: str) -> str:
        return camel_case(words)

    def signature(self, function: str) -> str:
        return f"function {self.name(function)}(values)"

    def declaration(self, variable: Variable) -> str:
        return f"let {self(variable)};"

    def to_float(self, inner: Expr) -> Code:
        return self.code(inner)

    def binary(self, expr: Binary) -> Code:
        text, level = super().binary(expr)
        is_whole_division = expr.op == "/" and kind_of(expr) == "int"
        return (f"Math.floor({text})", ATOM) if is_whole_division else (text, level)


def generate(protocol: Protocol) -> str:
    inputs = inputs_of(protocol)
    lines = [
        f"// {BANNER}",
        'const { code } = require("./code");',
        'const { northOf, eastOf, speedGap, trackGap } = require("./velocity");',
        "",
        *(f"const {name.upper()} = {json.dumps(text)};" for text, name in KIT_REASON_NAMES.items()),
        *(f'const KEY_{each.name.upper()} = "{each.name}";' for each in inputs),
        "const KEYS = new Map([",
        *(
            f"  [KEY_{each.name.upper()}, "
            f"{json.dumps({'kind': each.kind, 'names': each.names, 'owners': each.owners})}],"
            for each in inputs
        ),
        "]);",
        *_JavaScript().functions(protocol),
        "",
        "module.exports = { KEYS, NO_SUCH_KEY, OUT_OF_RANGE, writeRecord };",
        "",
    ]
    return "\n".join(lines)
