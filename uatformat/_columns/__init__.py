"""`read_columns`: a source's records as NumPy columns."""

from uatformat._common.extras import require

require("columns", "read_columns")
