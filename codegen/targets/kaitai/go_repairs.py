"""Corrects faults in the Go code that the official compiler generates."""

import re

from ...ir.names import pascal_case
from ...schema.model import Model
from .adaptations import misleading_flags


def repaired(source: str, model: Model) -> str:
    # The JavaScript build of the compiler has no option for the package's name.
    source = source.replace("\n\n", "\n\npackage uat\n\n", 1)
    # `go vet` rejects the self-assignment that follows each read of a byte string.
    source = re.sub(r"^\t+(tmp\d+) = \1\n", "", source, flags=re.MULTILINE)
    # An instance is marked as read too early, so a call after an error would return no error.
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
