"""Finds the messages in captured network traffic.

Each UDP or TCP flow is read by itself, in whatever format it has, and a flow of anything else is
passed over. A receiver sends the same message to each of its clients, and it is given once.
"""

from collections import deque
from collections.abc import Sequence
from ipaddress import ip_address
from typing import Any

import dpkt

from uatformat._common.errors import FrameError, Notice
from uatformat._formats.base import Event, Settings
from uatformat._formats.carrier import Carrier
from uatformat._formats.dump978 import as_line
from uatformat._formats.reassembly import Fragments, Segments
from uatformat._packet import timing
from uatformat._packet.report import Report

MOST_FLOWS = 256
MOST_UNPROVEN_BYTES = 1 << 14
"""A flow that has shown no message after so many bytes is something else."""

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
_COPY_WINDOW = 2 * timing.SECOND
_MOST_REMEMBERED = 10_000


def _ip(data: bytes) -> Any:
    return (dpkt.ip6.IP6 if data[:1] >= b"\x60" else dpkt.ip.IP)(data)


class _Flow:
    def __init__(self, name: str, carrier: Carrier) -> None:
        self.name, self.carrier = name, carrier
        self.segments = Segments()
        self.last: object = None

    @property
    def is_given_up(self) -> bool:
        return not self.carrier.is_confirmed and self.carrier.offset > MOST_UNPROVEN_BYTES


class _Copies:
    """Tells a message that another flow of the same sender has just carried."""

    def __init__(self) -> None:
        self._carriers: dict[object, deque[set[str]]] = {}
        self._ages: deque[tuple[int, object]] = deque()

    def is_copy(self, message: object, flow: str, time: int) -> bool:
        while self._ages and (
            len(self._ages) > _MOST_REMEMBERED or abs(time - self._ages[0][0]) > _COPY_WINDOW
        ):
            old = self._ages.popleft()[1]
            self._carriers[old].popleft()
            if not self._carriers[old]:
                del self._carriers[old]
        sendings = self._carriers.setdefault(message, deque())
        # A flow takes its copies in order, so if it has the last, it has them all.
        if sendings and flow not in sendings[-1]:
            next(flows for flows in sendings if flow not in flows).add(flow)
            return True
        sendings.append({flow})
        self._ages.append((time, message))
        return False


class Network:
    def __init__(self, settings: Settings) -> None:
        self.is_confirmed = False
        self._settings = settings._replace(is_wary=True)
        self._formats = [each for each in settings.formats if not each.is_carrier]
        self._flows: dict[tuple[Any, ...], _Flow] = {}
        self._fragments, self._copies = Fragments(), _Copies()
        self._unknown_links: set[int] = set()
        self._time: int | None = None

    def add(self, link: int, frame: bytes, time: int | None, lost: int = 0) -> list[Event]:
        """`lost` bytes of the frame's end were not captured."""
        if link not in _LINKS:
            is_new = link not in self._unknown_links
            self._unknown_links.add(link)
            return [Notice(f"frames of link type {link} are not read")] if is_new else []
        self._time = time
        try:
            packet = _LINKS[link](frame)
            segment = self._fragments.transport_of(packet)
        except Exception:
            # On a malformed frame, dpkt raises errors of many kinds. Such a frame is not ours.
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
            e for key, flow in self._flows.items() for e in self._told(key, flow.carrier.pause())
        ]

    def close(self) -> list[Event]:
        return [event for key in list(self._flows) for event in self._end(key)]

    def _new_flow(self, key: tuple[Any, ...]) -> _Flow:
        protocol, source, source_port, target, target_port = key
        name = (
            f"{protocol} {ip_address(source)}:{source_port} to {ip_address(target)}:{target_port}"
        )
        return _Flow(name, Carrier(self._settings, self._formats))

    def _make_room(self) -> list[Event]:
        """Ends the flow that was quiet longest, and if possible one without messages."""
        if len(self._flows) < MOST_FLOWS:
            return []
        idle = (key for key, flow in self._flows.items() if not flow.carrier.is_confirmed)
        return self._end(next(idle, next(iter(self._flows))))

    def _from_tcp(self, key: tuple[Any, ...], segment: Any, lost: int) -> list[Event]:
        events: list[Event] = []
        is_opening = bool(segment.flags & dpkt.tcp.TH_SYN)
        if is_opening and self._flows[key].segments.has_started:
            events += self._end(key)
            self._flows[key] = self._new_flow(key)
        flow = self._flows[key]
        if not (is_opening or flow.segments.has_started):
            flow.carrier.join_late()
        if flow.is_given_up:
            return events
        start = segment.seq + 1 if is_opening else segment.seq
        return events + self._deliver(key, flow.segments.add(start, bytes(segment.data), lost))

    def _deliver(self, key: tuple[Any, ...], pieces: Sequence[bytes | int]) -> list[Event]:
        """A number stands for so many missing bytes."""
        flow, events = self._flows[key], []
        for piece in pieces:
            if flow.is_given_up:
                break
            if isinstance(piece, int):
                events += self._told(key, flow.carrier.lose(piece, "the capture lacks bytes here"))
            elif piece:
                events += self._told(key, flow.carrier.feed(piece, self._time))
        return events

    def _end(self, key: tuple[Any, ...]) -> list[Event]:
        flow = self._flows[key]
        events = self._deliver(key, flow.segments.flush())
        events += self._told(key, flow.carrier.close())
        del self._flows[key]
        return events

    def _told(self, key: tuple[Any, ...], events: Sequence[Event]) -> list[Event]:
        """Without copies, and with the flow's name before all that is no report."""
        flow, kept = self._flows[key], list[Event]()
        if not flow.carrier.is_confirmed:
            return kept
        self.is_confirmed = True
        for event in events:
            if isinstance(event, Report):
                message = key[1], event.packet_type, event.payload
                if not self._copies.is_copy(message, flow.name, self._time or 0):
                    kept.append(event)
            elif isinstance(event, FrameError):
                event.reason = f"{flow.name}: {event.reason}"
                kept.append(event)
            else:
                kept.append(Notice(f"{flow.name}: {event}"))
        return kept
