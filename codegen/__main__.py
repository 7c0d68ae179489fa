"""The command: regenerate or check the committed files, write a kit, or build the site."""

import argparse
import sys
from pathlib import Path

from . import ROOT, CodegenError
from .analysis.protocol import Protocol
from .files import write
from .generation import TARGETS, generate, ir_text
from .regeneration import stale_files
from .schema.loader import load


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m codegen",
        description="Without options, regenerates every committed file from schema/.",
    )
    job = parser.add_mutually_exclusive_group()
    job.add_argument("--check", action="store_true", help="write nothing, and fail on a stale file")
    job.add_argument("--target", choices=TARGETS, help="write this language's kit to --out")
    job.add_argument("--site", type=Path, metavar="DIR", help="build the docs as a static site")
    job.add_argument(
        "--ir", metavar="SCHEMA", help="print the IR of a schema (such as uat_adsb) or dialect file"
    )
    parser.add_argument("--out", type=Path, metavar="DIR")
    arguments = parser.parse_args()
    if bool(arguments.target) != bool(arguments.out):
        parser.error("--target and --out go together")
    try:
        protocol = Protocol(load(ROOT / "schema"))
        if arguments.target:
            generate(arguments.target, arguments.out)
        elif arguments.ir:
            sys.stdout.write(ir_text(arguments.ir))
        elif arguments.site:
            from .targets import site

            site.build(protocol, arguments.site)
        else:
            _regenerate(protocol, is_check=arguments.check)
    except (CodegenError, OSError) as error:
        print(f"codegen: {error}", file=sys.stderr)
        return 1
    return 0


def _regenerate(protocol: Protocol, is_check: bool) -> None:
    stale = stale_files(protocol)
    if is_check and stale:
        raise CodegenError(f"stale, so run `python -m codegen`: {', '.join(sorted(stale))}")
    write(ROOT, stale)
    for name, content in stale.items():
        print("removed" if content is None else "wrote", name)


if __name__ == "__main__":
    sys.exit(main())
