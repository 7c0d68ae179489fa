"""The command: regenerate or check the committed files, write a kit, or build the site."""

import argparse
import sys
from collections.abc import Mapping
from pathlib import Path

from codegen import ROOT, CodegenError
from codegen.analysis.protocol import Protocol
from codegen.schema.loader import load
from codegen.targets import kits, python

_GENERATED_FOLDERS = ("uatformat/_generated", "docs/spec")


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m codegen",
        description="Without options, regenerates every committed file from schema/.",
    )
    job = parser.add_mutually_exclusive_group()
    job.add_argument("--check", action="store_true", help="write nothing, and fail on a stale file")
    job.add_argument("--target", choices=kits.TARGETS, help="write this language's kit to --out")
    job.add_argument("--site", type=Path, metavar="DIR", help="build the docs as a static site")
    parser.add_argument("--out", type=Path, metavar="DIR")
    arguments = parser.parse_args()
    if bool(arguments.target) != bool(arguments.out):
        parser.error("--target and --out go together")
    try:
        protocol = Protocol(load(ROOT / "schema"))
        if arguments.target:
            _write(arguments.out, kits.generate(arguments.target, protocol))
        elif arguments.site:
            from codegen.targets import site

            site.build(protocol, arguments.site)
        else:
            _regenerate(protocol, is_check=arguments.check)
    except (CodegenError, OSError) as error:
        print(f"codegen: {error}", file=sys.stderr)
        return 1
    return 0


def _regenerate(protocol: Protocol, is_check: bool) -> None:
    files: dict[str, str | bytes] = {**python.generate(protocol)}
    _settle(files, is_check)
    # Examples, vectors and the demo come from running the encoder, so it must be current first.
    from codegen.samples import demo, vectors
    from codegen.targets import spec

    files |= {**spec.generate(protocol), **vectors.generate(protocol), **demo.generate(protocol)}
    found = (path for folder in _GENERATED_FOLDERS for path in (ROOT / folder).rglob("*"))
    names = [p.relative_to(ROOT).as_posix() for p in found if p.is_file() and p.suffix != ".pyc"]
    _settle(dict.fromkeys(names) | files, is_check)


def _settle(files: Mapping[str, str | bytes | None], is_check: bool) -> None:
    """None stands for a file that should not be there."""
    stale = {name: content for name, content in files.items() if _read(name) != _bytes(content)}
    if is_check and stale:
        raise CodegenError(f"stale, so run `python -m codegen`: {', '.join(sorted(stale))}")
    _write(ROOT, stale)
    for name, content in stale.items():
        print("removed" if content is None else "wrote", name)


def _read(name: str) -> bytes | None:
    return (ROOT / name).read_bytes() if (ROOT / name).exists() else None


def _bytes(content: str | bytes | None) -> bytes | None:
    return content.encode() if isinstance(content, str) else content


def _write(folder: Path, files: Mapping[str, str | bytes | None]) -> None:
    for name, content in files.items():
        path = folder / name
        if (data := _bytes(content)) is None:
            path.unlink()
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)


if __name__ == "__main__":
    sys.exit(main())
