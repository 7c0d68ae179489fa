"""Explains a dialect's payload, field by field."""

from collections.abc import Iterator

from uatformat._common.wording import counted, printable
from uatformat._runtime.payload import Dialect
from uatformat._views.values import leaves, shown

_ROW = "  {:>8} {:>5}  {:24}  {}"
_MAX_SHOWN_BYTES = 8


def explain_payload(dialect: Dialect, payload: bytes) -> Iterator[str]:
    """Yield a row for each field, including those that records hide, and then the instances."""
    decoded = dialect.trace(payload)
    if decoded.values is None:
        size = counted(len(payload), "byte")
        yield f"\nPayload: {size}, which its layout does not fit"
        yield f"  {printable(decoded.problems[0])}"
        return
    yield "\nPayload (bytes count from the payload's first)"
    yield _ROW.format("Byte.bit", "Width", "Bytes", "Field")
    computed = []
    for path, value, trace in leaves(decoded.record()):
        meaning = f"{path} = {shown(value)} {trace.get('unit', '')}".rstrip()
        if trace.get("is_computed") or "start" not in trace:
            computed.append(f"  {meaning}")
            continue
        (byte, bit), end = divmod(trace["start"], 8), trace["end"]
        data = payload[byte : -(-end // 8)] if end > trace["start"] else b""
        digits = (
            data.hex(" ")
            if len(data) <= _MAX_SHOWN_BYTES
            else f"{data[: _MAX_SHOWN_BYTES - 1].hex(' ')} ..."
        )
        yield _ROW.format(f"{byte + 1}.{bit + 1}", end - trace["start"], digits, meaning)
    if computed:
        yield from ("\nComputed from the fields", *computed)
    if decoded.problems:
        yield from ("\nLeft out", *(f"  {printable(each)}" for each in decoded.problems))
