"""Joins CommonJS modules into one script for browsers.

This is not a general bundler. A module must import by relative paths without `.js`, must end with
its only assignment to `module.exports`, and must not be part of a cycle. The kit's own modules do
so, and generating a kit therefore needs no JavaScript tools.
"""

import posixpath
import re

from ...ir.names import camel_case
from ...printers.text import Files

_REQUIRE = re.compile(r'require\("(\.\.?/[\w/]+)"\)')
_EXPORTS = re.compile(r"^module\.exports = ", re.MULTILINE)


def exported_names(source: str) -> list[str]:
    """Return the names in a module's final `module.exports = { a, b };`."""
    return re.findall(r"\w+", _EXPORTS.split(source)[1])


def variable_of(module: str) -> str:
    """Return the variable that holds a module's exports in the script."""
    return camel_case(f"{module.replace('/', '_')}_module")


def script(files: Files, entry: str) -> str:
    """Return statements that run the module `entry` after the modules that it needs."""
    definitions: dict[str, str] = {}

    def add(module: str) -> str:
        def add_import(found: re.Match[str]) -> str:
            return add(posixpath.normpath(posixpath.join(module, "..", found[1])))

        if module not in definitions:
            body = _REQUIRE.sub(add_import, files[f"{module}.js"])
            body = _EXPORTS.sub("return ", body).rstrip()
            definitions[module] = f"const {variable_of(module)} = (() => {{\n{body}\n}})();\n"
        return variable_of(module)

    add(entry)
    return "\n".join(definitions.values())
