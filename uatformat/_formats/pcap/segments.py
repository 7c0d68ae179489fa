"""Reassembles a TCP stream, in bounded memory."""

MAX_WAITING_SEGMENTS = 64
"""A missing segment is considered lost when more than this many later ones have arrived."""

_SEQUENCE_SPAN = 1 << 32


class Segments:
    """Returns a TCP stream's bytes once and in order. An integer stands for a gap of that size."""

    def __init__(self) -> None:
        self.has_started = False
        self._next = 0
        self._waiting: dict[int, tuple[bytes, int]] = {}

    def add(self, sequence: int, data: bytes, lost: int) -> list[bytes | int]:
        if not self.has_started:
            self.has_started, self._next = True, sequence
        # Sequence numbers wrap around, so use the nearest position that has this number.
        ahead = (sequence - self._next + _SEQUENCE_SPAN // 2) % _SEQUENCE_SPAN - _SEQUENCE_SPAN // 2
        start = self._next + ahead
        if (data or lost) and len(data) >= len(self._waiting.get(start, (b"",))[0]):
            self._waiting[start] = data, lost
        return self._ready(MAX_WAITING_SEGMENTS)

    def flush(self) -> list[bytes | int]:
        return self._ready(0)

    def _ready(self, max_waiting: int) -> list[bytes | int]:
        pieces: list[bytes | int] = []
        for start in sorted(self._waiting):
            if start > self._next:
                if len(self._waiting) <= max_waiting:
                    break
                pieces.append(start - self._next)
                self._next = start
            data, lost = self._waiting.pop(start)
            pieces.append(data[self._next - start :])
            self._next = max(self._next, start + len(data))
            if (missing := start + len(data) + lost - self._next) > 0:
                pieces.append(missing)
                self._next += missing
        return pieces
