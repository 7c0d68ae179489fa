"""`read_columns`: a source's records as NumPy columns."""

from uatformat._runtime.extras import require

require("columns", "read_columns")
