"""The JavaScript kit's encoders, and its table of record keys."""

import json

from ...analysis.inputs import inputs_of
from ...analysis.protocol import Protocol
from ...analysis.statements import KIT_REASON_NAMES
from ...printers.text import BANNER
from ..brace_encoders import BraceEncoder
from .spelling import JavaScript


class _JavaScript(JavaScript, BraceEncoder):
    def signature(self, function: str) -> str:
        return f"function {self.name(function)}(values)"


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
            f"  [KEY_{each.name.upper()}, {{ kind: {json.dumps(each.kind)}, owners: {each.owners}, "
            f"hexDigits: {each.hex_digits}, names: {json.dumps(each.names)} }}],"
            for each in inputs
        ),
        "]);",
        *_JavaScript().functions(protocol),
        "",
        "module.exports = { KEYS, NO_SUCH_KEY, OUT_OF_RANGE, readDialect, writeRecord };",
        "",
    ]
    return "\n".join(lines)
