"""Packs values into fields in which each is a whole number of steps."""

from collections.abc import Mapping
from typing import NamedTuple


class Scale(NamedTuple):
    field: str
    first: float
    """The value of code 0."""
    step: float
    codes: range
    none: int
    """The code that is written for no value."""
    when: dict[str, int]
    """What other fields must be for this one to have this meaning."""
    wraps: bool
    """Whether it is an angle. Any other value beyond the codes gets the nearest one."""

    def code_of(self, value: float) -> int:
        code = round((value - self.first) / self.step)
        return code if self.wraps else min(max(code, self.codes[0]), self.codes[-1])


class Scales(NamedTuple):
    widths: dict[str, int]
    """Of all fields, in bits and in their order."""
    by_key: dict[str, Scale]

    def pack(self, values: Mapping[str, float], **raws: int) -> bytes:
        """Of two keys that share a field, the one that comes first in the schema wins."""
        for key, scale in self.by_key.items():
            if key in values and scale.field not in raws:
                raws |= {scale.field: scale.code_of(values[key]), **scale.when}
        codes = {scale.field: scale.none for scale in self.by_key.values()} | raws
        word = 0
        for field, width in self.widths.items():
            word = word << width | codes.get(field, 0) % (1 << width)
        return word.to_bytes(sum(self.widths.values()) // 8)
