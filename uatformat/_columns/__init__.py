"""Records as NumPy columns."""

from uatformat._extras import require

require("columns", "read_columns")

from uatformat._columns.reading import read_columns  # noqa: E402

__all__ = ["read_columns"]
