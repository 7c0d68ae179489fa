"""Mends what the official compiler's Go gets wrong."""

import re

from ...ir.names import pascal_case
from ...schema.model import Model
from .adaptations import misleading_flags


def repaired(source: str, model: Model) -> str:
    # It marks an instance as read before it reads it, so after an error it gives nil and no error.
    source = re.sub(
        r"^\tthis\.(_f_\w+) = true\n",
        r"\g<0>\tdefer func() { this.\1 = err == nil }()\n",
        source,
        flags=re.MULTILINE,
    )
    for owner, name in misleading_flags(model):
        reader = rf"^func \(this \*\w+_{pascal_case(owner.name)}\) Read\(.*?^(?=\treturn err\n}})"
        member = pascal_case(name)
        correction = f"\tthis.Has{member} = this.{member} != nil\n"
        source = re.sub(reader, rf"\g<0>{correction}", source, flags=re.MULTILINE | re.DOTALL)
    return source
