"""The modules of `uatformat/_generated`, one generator each."""

from codegen.analysis.protocol import Protocol
from codegen.targets.python import (
    codings,
    columns,
    construct_definitions,
    cursor_readers,
    envelope,
    kaitai_parser,
    messages,
    readers,
)
from codegen.targets.python.source import formatted

_PACKAGE = "uatformat/_generated"


def generate(protocol: Protocol) -> dict[str, str]:
    modules = {
        "__init__": '"""Made from the schemas."""',
        "envelope": envelope.generate(protocol),
        "readers": readers.generate(protocol),
        "fisb": cursor_readers.generate_fisb(protocol.model),
        "gdl90": cursor_readers.generate_gdl90(protocol.model),
        "messages": messages.generate(protocol),
        "codings": codings.generate(protocol),
        "columns": columns.generate(protocol),
        "construct": construct_definitions.generate(protocol),
    }
    files = {f"{_PACKAGE}/{name}.py": formatted(text) for name, text in modules.items()}
    for name, text in kaitai_parser.generate(protocol.model).items():
        files[f"{_PACKAGE}/kaitai/{name}"] = text
    return files
