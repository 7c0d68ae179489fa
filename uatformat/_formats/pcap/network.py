"""Finds the messages in captured network traffic.

Each UDP or TCP flow is parsed separately, in whatever format it has, and unrelated flows are
ignored. A receiver sends the same message to each of its clients, so duplicates are removed. The
number of open flows is bounded.
"""

from collections import deque
from collections.abc import Sequence
from ipaddress import ip_address
from typing import Any

import dpkt

from uatformat._common.errors import FrameError, Notice
from uatformat._formats.base import Event, Settings
from uatformat._formats.common.embedded import EmbeddedStream
from uatformat._formats.dump978 import as_line
from uatformat._formats.pcap.reassembly import Fragments, Segments
from uatformat._packet import timing
from uatformat._packet.report import Report

MAX_FLOWS = 256
MAX_UNCONFIRMED_BYTES = 1 << 14
"""A flow that has no message within this many bytes is ignored."""

ETHERNET, LOOPBACK, LINUX_COOKED, LINUX_COOKED_2, RAW = 1, 0, 113, 276, 101
_LLC = b"\xaa\xaa\x03\x00\x00\x00"
_LINKS = {
    ETHERNET: lambda frame: dpkt.ethernet.Ethernet(frame).data,
    LINUX_COOKED: lambda frame: dpkt.sll.SLL(frame).data,
    LINUX_COOKED_2: lambda frame: dpkt.sll2.SLL2(frame).data,
    **dict.fromkeys((LOOPBACK, 108), lambda frame: _ip(frame[4:])),
    **dict.fromkeys((RAW, 12, 14, 228, 229), lambda frame: _ip(frame)),
    # Wi-Fi without encryption, with any radio header: the packet follows its LLC header.
    **dict.fromkeys((105, 119, 127, 192), lambda frame: _ip(frame.partition(_LLC)[2][2:])),
}
_DUPLICATE_WINDOW = 2 * timing.SECOND
_MAX_REMEMBERED = 10_000


def _ip(data: bytes) -> Any:
    return (dpkt.ip6.IP6 if data[:1] >= b"\x60" else dpkt.ip.IP)(data)


class _Flow:
    def __init__(self, name: str, stream: EmbeddedStream) -> None:
        self.name, self.stream = name, stream
        self.segments = Segments()
        self.last: object = None

    @property
    def is_abandoned(self) -> bool:
        return not self.stream.is_confirmed and self.stream.offset > MAX_UNCONFIRMED_BYTES


class _DuplicateFilter:
    """Recognizes a message that another flow from the same sender has just carried."""

    def __init__(self) -> None:
        self._flows_by_message: dict[object, deque[set[str]]] = {}
        self._ages: deque[tuple[int, object]] = deque()

    def is_duplicate(self, message: object, flow: str, time: int) -> bool:
        while self._ages and (
            len(self._ages) > _MAX_REMEMBERED or abs(time - self._ages[0][0]) > _DUPLICATE_WINDOW
        ):
            old = self._ages.popleft()[1]
            self._flows_by_message[old].popleft()
            if not self._flows_by_message[old]:
                del self._flows_by_message[old]
        sendings = self._flows_by_message.setdefault(message, deque())
        # A flow receives its copies in order, so if it has the last one, it has them all.
        if sendings and flow not in sendings[-1]:
            next(flows for flows in sendings if flow not in flows).add(flow)
            return True
        sendings.append({flow})
        self._ages.append((time, message))
        return False


class Network:
    def __init__(self, settings: Settings) -> None:
        self.is_confirmed = False
        self._settings = settings._replace(needs_strong_evidence=True)
        self._formats = [each for each in settings.formats if not each.is_container]
        self._flows: dict[tuple[Any, ...], _Flow] = {}
        self._fragments, self._duplicates = Fragments(), _DuplicateFilter()
        self._unknown_links: set[int] = set()
        self._time: int | None = None

    def add(self, link: int, frame: bytes, time: int | None, lost: int = 0) -> list[Event]:
        """Process one frame. `lost` is the number of bytes at its end that were not captured."""
        if link not in _LINKS:
            is_new = link not in self._unknown_links
            self._unknown_links.add(link)
            return [Notice(f"frames of link type {link} are not read")] if is_new else []
        self._time = time
        try:
            packet = _LINKS[link](frame)
            segment = self._fragments.transport_of(packet)
        except Exception:
            # dpkt raises many kinds of exception for a malformed frame. Such a frame is ignored.
            return []
        if not isinstance(segment, dpkt.udp.UDP | dpkt.tcp.TCP):
            return []
        key = type(segment).__name__, packet.src, segment.sport, packet.dst, segment.dport
        events = self._make_room() if key not in self._flows else []
        flow = self._flows.pop(key) if key in self._flows else self._new_flow(key)
        self._flows[key] = flow
        if isinstance(segment, dpkt.tcp.TCP):
            return events + self._from_tcp(key, segment, lost)
        data = bytes(segment.data)
        # A capture on all interfaces, or of Wi-Fi, may hold one datagram twice.
        identity = getattr(packet, "id", 0) and (packet.id, data, (time or 0) // timing.SECOND)
        is_repeat, flow.last = identity and identity == flow.last, identity
        if is_repeat:
            return events
        return events + self._deliver(key, [data, lost] if lost else [as_line(data)])

    def pause(self) -> list[Event]:
        return [
            e
            for key, flow in self._flows.items()
            for e in self._filter_events(key, flow.stream.pause())
        ]

    def close(self) -> list[Event]:
        return [event for key in list(self._flows) for event in self._end(key)]

    def _new_flow(self, key: tuple[Any, ...]) -> _Flow:
        protocol, source, source_port, target, target_port = key
        name = (
            f"{protocol} {ip_address(source)}:{source_port} to {ip_address(target)}:{target_port}"
        )
        return _Flow(name, EmbeddedStream(self._settings, self._formats))

    def _make_room(self) -> list[Event]:
        """At the limit, close the flow that has been idle longest, preferring unconfirmed flows."""
        if len(self._flows) < MAX_FLOWS:
            return []
        idle = (key for key, flow in self._flows.items() if not flow.stream.is_confirmed)
        return self._end(next(idle, next(iter(self._flows))))

    def _from_tcp(self, key: tuple[Any, ...], segment: Any, lost: int) -> list[Event]:
        events: list[Event] = []
        is_opening = bool(segment.flags & dpkt.tcp.TH_SYN)
        if is_opening and self._flows[key].segments.has_started:
            events += self._end(key)
            self._flows[key] = self._new_flow(key)
        flow = self._flows[key]
        if not (is_opening or flow.segments.has_started):
            flow.stream.join_late()
        if flow.is_abandoned:
            return events
        start = segment.seq + 1 if is_opening else segment.seq
        return events + self._deliver(key, flow.segments.add(start, bytes(segment.data), lost))

    def _deliver(self, key: tuple[Any, ...], pieces: Sequence[bytes | int]) -> list[Event]:
        """Feed pieces to a flow's parser. An integer stands for that many missing bytes."""
        flow, events = self._flows[key], []
        for piece in pieces:
            if flow.is_abandoned:
                break
            if isinstance(piece, int):
                events += self._filter_events(
                    key, flow.stream.lose(piece, "the capture lacks bytes here")
                )
            elif piece:
                events += self._filter_events(key, flow.stream.feed(piece, self._time))
        return events

    def _end(self, key: tuple[Any, ...]) -> list[Event]:
        flow = self._flows[key]
        events = self._deliver(key, flow.segments.flush())
        events += self._filter_events(key, flow.stream.close())
        del self._flows[key]
        return events

    def _filter_events(self, key: tuple[Any, ...], events: Sequence[Event]) -> list[Event]:
        """Remove duplicate reports, and prefix errors and notices with the flow's name."""
        flow, kept = self._flows[key], list[Event]()
        if not flow.stream.is_confirmed:
            return kept
        self.is_confirmed = True
        for event in events:
            if isinstance(event, Report):
                message = key[1], event.packet_type, event.payload
                if not self._duplicates.is_duplicate(message, flow.name, self._time or 0):
                    kept.append(event)
            elif isinstance(event, FrameError):
                event.reason = f"{flow.name}: {event.reason}"
                kept.append(event)
            else:
                kept.append(Notice(f"{flow.name}: {event}"))
        return kept
