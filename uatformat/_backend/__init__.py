"""The one place that chooses between the C core and pure Python.

`core` is the extension, or None. It takes only what is usual, and leaves all else to the Python
code that calls it, so the results are the same either way.
"""

import os
from importlib import import_module
from typing import TYPE_CHECKING

from uatformat._generated.core import FINGERPRINT

if TYPE_CHECKING:
    from uatformat._backend.interface import Core


def _choose() -> tuple["Core | None", str]:
    if os.environ.get("UATFORMAT_PURE", "0") not in ("", "0"):
        return None, "pure Python, since UATFORMAT_PURE is set"
    try:
        found = import_module("uatformat._backend._core")
    except ImportError:
        return None, "pure Python, since the install built no C core"
    if found.FINGERPRINT != FINGERPRINT:
        return None, "pure Python, since the C core was built from other schemas; install again"
    return found, "the C core"


core, IN_USE = _choose()
