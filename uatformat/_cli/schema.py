"""`uatformat schema`."""

import shutil
from argparse import ArgumentParser, Namespace
from pathlib import Path

from uatformat._cli.console import UsageError, failure, notify

_PACKAGE = Path(__file__).resolve().parent.parent


def add_arguments(command: ArgumentParser) -> None:
    command.add_argument("directory", metavar="DIR", help="made if it is missing")


def shipped_schemas() -> Path:
    """A wheel has them inside the package, and a checkout beside it."""
    return next(path for path in (_PACKAGE / "schema", _PACKAGE.parent / "schema") if path.is_dir())


def run(arguments: Namespace) -> int:
    shipped = shipped_schemas()
    target = Path(arguments.directory)
    if target.resolve() == shipped:
        raise UsageError(f"{target} is where the schemas come from; name another directory")
    files = sorted(path for path in shipped.iterdir() if path.suffix in (".ksy", ".json"))
    try:
        target.mkdir(parents=True, exist_ok=True)
        for file in files:
            shutil.copyfile(file, target / file.name)
    except OSError as error:
        raise failure("write", arguments.directory, error) from None
    notify(f"wrote {len(files)} files to {target}")
    return 0
