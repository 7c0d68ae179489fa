"""Mends what the official compiler's Rust gets wrong."""

import re

from ...ir.names import pascal_case
from ...schema.model import Model
from .adaptations import misleading_flags

_FLAGS = re.MULTILINE | re.DOTALL


def repaired(source: str, model: Model) -> str:
    # It marks an instance as read before it reads it, so after an error it gives an empty one.
    source = re.sub(
        r"^( +self\.f_\w+\.set\(true\);\n)(.*?)^( +Ok\(self\.\w+\.borrow\(\)\)\n)",
        r"\2\1\3",
        source,
        flags=_FLAGS,
    )
    for owner, name in misleading_flags(model):
        reader = rf"^impl KStruct for \w+_{pascal_case(owner.name)} .*?^(?=        Ok\(\(\)\)\n)"
        correction = (
            f"        *self_rc.has_{name}.borrow_mut() = !self_rc.{name}.borrow().is_none();\n"
        )
        source = re.sub(reader, rf"\g<0>{correction}", source, flags=_FLAGS)
    return source
