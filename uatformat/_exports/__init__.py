"""Where the command's reports go: one sink for each output format."""

from collections.abc import Sequence
from typing import IO

from uatformat._report import Report


class Sink:
    def __init__(self, file: IO[bytes]) -> None:
        self.file = file

    def write(self, reports: Sequence[Report]) -> None:
        raise NotImplementedError

    def close(self) -> None:
        """Writes what the format needs at its end."""

    def abandon(self) -> None:
        """Nothing more is to be written, even if `close` was not reached."""

    def notices(self) -> list[str]:
        """What the format could not carry."""
        return []
