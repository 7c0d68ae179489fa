"""The parsers that the official Kaitai Struct compiler makes of the two entry points.

They are the reference that other languages share. They do not verify the checksum.
"""

from uatformat._generated.kaitai.uat_report import UatReport
from uatformat._generated.kaitai.uat_stream import UatStream

__all__ = ["UatReport", "UatStream"]
