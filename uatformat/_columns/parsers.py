"""Parsers for which the C core emits column rows directly, without creating reports.

The first messages are still returned as reports, because format detection inspects them.
"""

from collections.abc import Sequence

from uatformat._formats.base import Event
from uatformat._formats.dump978 import Dump978Parser
from uatformat._formats.table import PARSERS
from uatformat._formats.uat import UatParser
from uatformat._packet.framing import enable_row_output


class _UatRows(UatParser):
    def feed(self, chunk: bytes) -> Sequence[Event]:
        if self.is_confirmed:
            enable_row_output(self.decoder)
        return super().feed(chunk)


class _Dump978Rows(Dump978Parser):
    report_class = None


ROW_PARSERS = {**PARSERS, "uat": _UatRows, "dump978": _Dump978Rows}
