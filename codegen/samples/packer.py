"""Packs raw field values by the model, for the demo's frames. The library only reads frames."""

from typing import Any

from codegen.schema.expression import evaluate
from codegen.schema.model import Type
from codegen.schema.scope import Scope
from uatformat._runtime.bits import write_bits

Values = dict[str, Any]


def pack(owner: Type, given: Values) -> bytes:
    """A field that is not given is 0 or empty. A user type is given as bytes or as its values."""
    scope = Scope.of_variables(owner)
    values: Values = {field.id: 0 for field in owner.seq if field.width} | given
    data, offset = b"", 0
    for field in owner.seq:
        if field.id not in values or not all(evaluate(g, values) for g in scope.guards(field)):
            continue
        value = values[field.id]
        if field.width:
            if not 0 <= value < 1 << field.width:
                field.place.refuse(f"the demo's value {value} does not fit")
            data, offset = write_bits(data, offset, field.width, value), offset + field.width
            continue
        for item in value if field.repeat else [value]:
            data += pack(field.type, item) if field.type and isinstance(item, dict) else item
            offset = 8 * len(data)
    return data
