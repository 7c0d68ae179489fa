"""Where the bits of each record key lie, for the page that decodes in the browser."""

from typing import Any

from ...analysis.conversions import conditions_of
from ...analysis.frames import UplinkFrames
from ...analysis.layout import Layout, own_fields
from ...analysis.protocol import Protocol


def places(protocol: Protocol) -> dict[str, Any]:
    frames = UplinkFrames(protocol)
    (frame,) = (field.type for field in frames.root.seq if field.type)
    widths = [field.width for field in frame.seq if field.width]
    return {
        "headSize": protocol.len_head,
        "envelope": _of_layout(protocol.envelope),
        "payloads": {
            number: _of_layout(payload.layout)
            for payload in protocol.payloads
            for number in payload.packet_types
        },
        # A frame starts with the length of its body.
        "frames": {
            "start": frames.payload.offset_of(frames.content),
            "lengthBits": widths[0],
            "headSize": sum(widths) // 8,
        },
    }


def _of_layout(layout: Layout) -> dict[str, list[Any]]:
    """Each key's places, as offsets and widths, with the raw numbers under which each holds."""
    found: dict[str, list[Any]] = {}
    for output in layout.outputs:
        when = [
            [
                source.bit_field.offset,
                source.bit_field.width,
                [[span.start, span.stop] for span in domain],
            ]
            for source, domain in conditions_of(output.guards, layout).items()
            if source.bit_field and not source.divisor
        ]
        bits = [[bit_field.offset, bit_field.width] for bit_field in own_fields(output)]
        found.setdefault(output.key, []).append({"when": when, "bits": bits})
    return found
