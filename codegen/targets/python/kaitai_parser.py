"""The official compiler's Python parser, as a package."""

import re

from ...printers.text import BANNER
from ...schema.compiler import compile_schema
from ...schema.model import Model


def generate(model: Model) -> dict[str, str]:
    # The compiler's library has no option for a package, so its imports are made absolute here.
    sibling = re.compile(rf"^import ({'|'.join(model.types)})$", re.MULTILINE)
    files = {"__init__.py": f"# {BANNER}\n"}
    for name, text in compile_schema("python", "uat_stream", model.sources).items():
        packaged = sibling.sub(r"from uatformat._generated.kaitai import \1", text)
        files[name] = packaged.replace("from dle_unstuff ", "from uatformat._generated.envelope ")
    return files
