"""A codec for the report format of UAT, the 978 MHz ADS-B link.

`uatformat.fisb`, `uatformat.construct` and `uatformat.kaitai` are imported by name.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from uatformat._events import FrameError
from uatformat._framing import Decoder, decode, encode
from uatformat._reading import aread, read
from uatformat._report import Report

__version__ = "1.0.0"

__all__ = [
    "AdsbMessage",
    "Decoder",
    "FrameError",
    "Report",
    "Uplink",
    "UplinkHeader",
    "aread",
    "decode",
    "encode",
    "read",
    "read_columns",
]

if TYPE_CHECKING:
    from uatformat._columns import read_columns
    from uatformat._generated.messages import AdsbMessage, UplinkHeader
    from uatformat._messages import Uplink
else:
    # These cost start-up time, so they load on first use.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'uatformat' has no attribute {name!r}")
        module = "_columns" if name == "read_columns" else "_messages"
        return getattr(import_module(f"uatformat.{module}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
