"""Generates every parser, table and kit from the schemas. Run it as `python -m codegen`."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


class CodegenError(Exception):
    """An invalid schema or a missing tool. The commands report it without a traceback."""
