"""Reads a source's records into NumPy columns.

Importing this package raises `MissingExtraError` if NumPy is not installed.
"""

from uatformat._common.extras import require

require("columns", "read_columns")
