"""The path under which pickles from earlier releases refer to the exception classes.

Keep this module so that those pickles load. Other code imports from `uatformat._common.errors`.
"""

from uatformat._common.errors import (
    BrokenOffError,
    FrameError,
    InputError,
    MalformedError,
    MissingExtraError,
    Notice,
    RecordError,
)

__all__ = [
    "BrokenOffError",
    "FrameError",
    "InputError",
    "MalformedError",
    "MissingExtraError",
    "Notice",
    "RecordError",
]
