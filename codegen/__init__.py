"""Makes every parser, table and kit from the schemas. Run it as `python -m codegen`."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


class CodegenError(Exception):
    """A fault in a schema or a missing tool, told without a traceback."""
