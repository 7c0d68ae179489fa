"""How a source is to be read."""

import time
from typing import NamedTuple

from uatformat._formats.base import Settings
from uatformat._formats.detection import Parsers
from uatformat._formats.pipeline import Pipeline
from uatformat._formats.table import PARSERS
from uatformat._packet.checksum import ChecksumMode, check_mode

DEFAULT_BAUD = 115_200


class Options(NamedTuple):
    format: str | None = None
    checksum: ChecksumMode = "unstuffed"
    baud: int = DEFAULT_BAUD
    stamp: bool | None = None
    start: int = 0
    stop: int | None = None
    chunk_size: int = 1 << 14
    """So few reports are alive at once that they never wake the garbage collector."""
    parsers: Parsers = PARSERS

    def pipeline(self, is_live: bool) -> Pipeline:
        check_mode(self.checksum)
        is_stamped = is_live if self.stamp is None else self.stamp
        settings = Settings(self.checksum, time.time_ns if is_stamped else None)
        return Pipeline(self.format, settings, self.parsers)
