"""Packs raw field values by the model, for the demo's frames. The library only reads frames."""

from typing import Any

from codegen.schema.expression import evaluate
from codegen.schema.model import Type
from codegen.schema.scope import Scope

Values = dict[str, Any]


def pack(owner: Type, values: Values) -> bytes:
    """A field that is not given is 0 or empty. A user type is given as bytes or as its values."""
    bits = _bits(owner, values)
    bits += "0" * (-len(bits) % 8)
    return int(bits, 2).to_bytes(len(bits) // 8)


def _bits(owner: Type, given: Values) -> str:
    scope = Scope.of_variables(owner)
    values: Values = {field.id: 0 for field in owner.seq if field.width} | given
    bits = ""
    for field in owner.seq:
        if field.id not in values or not all(evaluate(g, values) for g in scope.guards(field)):
            continue
        value = values[field.id]
        if field.width:
            if not 0 <= value < 1 << field.width:
                field.place.refuse(f"the demo's value {value} does not fit")
            bits += f"{value:0{field.width}b}"
            continue
        for item in value if field.repeat else [value]:
            if field.type and isinstance(item, dict):
                item = pack(field.type, item)
            bits += "0" * (-len(bits) % 8) + "".join(f"{byte:08b}" for byte in item)
    return bits
