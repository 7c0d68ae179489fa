"""Lists the public interface of the uatformat that is imported, one name a line.

A release's list is kept in its folder: `python interface.py > version_N/interface.txt`.
"""

import dataclasses
import importlib
import inspect
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

OWN_MODULES = ("uatformat", "uatformat.fisb", "uatformat.weather")
MODULES = (*OWN_MODULES, "uatformat.construct", "uatformat.kaitai")


def command(*arguments):
    program = [sys.executable, "-m", "uatformat", *arguments]
    return subprocess.run(program, capture_output=True, text=True, check=True).stdout


def library_names():
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            path, thing = f"{module.__name__}.{name}", getattr(module, name)
            yield path
            if module.__name__ in OWN_MODULES:
                yield from members(path, thing)


def members(path, thing):
    if dataclasses.is_dataclass(thing):
        fields = (field.name for field in dataclasses.fields(thing))
        yield from (f"{path}.{name}" for name in fields if not name.startswith("_"))
    else:
        yield from parameters(path, thing)
    if inspect.isclass(thing):
        for name, member in inspect.getmembers(thing):
            if not name.startswith("_") and not hasattr(ValueError, name):
                yield f"{path}.{name}"
                if inspect.isfunction(member) or inspect.ismethod(member):
                    yield from parameters(f"{path}.{name}", member)


def parameters(path, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        where = "" if parameter.kind == parameter.KEYWORD_ONLY else f" at {place}"
        if parameter.name != "self":
            yield f"{path}({parameter.name}{default}){where}"


def command_names():
    for name in re.findall(r"^    (\w+) ", command("--help"), re.MULTILINE):
        usage, _, details = command(name, "--help").partition("\n\n")
        for flag, choices in re.findall(r"(?<![\w-])(--?[\w-]+)(?:\s+\{(.*?)\})?", usage):
            yield f"uatformat {name} {flag}"
            yield from (f"uatformat {name} {flag} {c}" for c in choices.split(",") if c)
        # The usage line has only the short spelling of a flag that has two.
        for flag in re.findall(r"^  -\w(?: \S+)?, (--[\w-]+)", details, re.MULTILINE):
            yield f"uatformat {name} {flag}"


def schema_names():
    with tempfile.TemporaryDirectory() as folder:
        command("schema", folder)
        for path in sorted(Path(folder).iterdir()):
            yield path.name
            if path.suffix == ".ksy":
                yield from type_names(path.stem, yaml.safe_load(path.read_text(encoding="utf-8")))


def type_names(path, source):
    for place, parameter in enumerate(source.get("params", [])):
        yield f"{path}({parameter['id']}) at {place}"
    yield from (f"{path}.{field['id']}" for field in source.get("seq", []))
    yield from (f"{path}.{name}" for name in source.get("instances", {}))
    for enum, labels in source.get("enums", {}).items():
        for number, label in labels.items():
            yield f"{path}.{enum}::{label if isinstance(label, str) else label['id']} = {number}"
    for name, inner in source.get("types", {}).items():
        yield from type_names(f"{path}.{name}", inner)


def names():
    return list(dict.fromkeys([*library_names(), *command_names(), *schema_names()]))


if __name__ == "__main__":
    print("\n".join(names()))
