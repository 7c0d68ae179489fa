"""Speed and track from the velocity's components, which Kaitai cannot work out.

Both are rounded to two decimals, so that every language gives the same digits. `maths` is the
module `math` for numbers, and `numpy` for arrays.
"""

import math
from typing import Any

_HUNDREDTHS_A_RADIAN = 18_000 / math.pi


def speed_of(north: Any, east: Any, maths: Any = math) -> Any:
    return maths.floor(maths.sqrt(north * north + east * east) * 100.0 + 0.5) / 100


def track_of(north: Any, east: Any, maths: Any = math) -> Any:
    """There is none at 0 kt: None for numbers, and NaN in an array."""
    hundredths = maths.floor(maths.atan2(east, north) * _HUNDREDTHS_A_RADIAN + 0.5)
    if maths is math:
        return hundredths % 36_000 / 100 if north or east else None
    # NumPy's remainder of floats is slow.
    return maths.where(north | east, (hundredths + (hundredths < 0) * 36_000) / 100, math.nan)
