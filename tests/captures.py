"""Network frames and capture files, packed by hand from their published layouts."""

import struct

TIME = 1_700_000_000


def ip(protocol, data, host=2, identity=0, fragment=0):
    head = struct.pack(">BBHHHBBH", 0x45, 0, 20 + len(data), identity, fragment, 64, protocol, 0)
    return head + bytes([127, 0, 0, 1, 127, 0, 0, host]) + data


def udp(data, port=4000, **options):
    return ip(17, struct.pack(">HHHH", 50_002, port, 8 + len(data), 0) + data, **options)


def tcp(sequence, data, flags=0x18):
    return ip(
        6, struct.pack(">HHIIBBHI", 30978, 50_001, sequence % 2**32, 0, 80, flags, 1, 0) + data
    )


def ethernet(packet):
    return bytes(12) + b"\x08\x00" + packet


def pcap(frames, link=101, order="<", is_nano=False, snap=65_535):
    """A frame every quarter of a second."""
    data = struct.pack(f"{order}IHHQII", 0xA1B23C4D if is_nano else 0xA1B2C3D4, 2, 4, 0, snap, link)
    for number, frame in enumerate(frames):
        fraction = number % 4 * (250_000_000 if is_nano else 250_000)
        sizes = len(frame[:snap]), len(frame)
        data += struct.pack(f"{order}4I", TIME + number // 4, fraction, *sizes) + frame[:snap]
    return data


def pcapng(frames, link=101, order="<"):
    """On the second of two interfaces, which counts nanoseconds."""

    def block(kind, body):
        body += bytes(-len(body) % 4)
        size = struct.pack(f"{order}I", len(body) + 12)
        return struct.pack(f"{order}I", kind) + size + body + size

    data = block(0x0A0D0D0A, struct.pack(f"{order}IHHq", 0x1A2B3C4D, 1, 0, -1))
    data += block(1, struct.pack(f"{order}HHI", 1, 0, 0))
    data += block(1, struct.pack(f"{order}HHIHHB3xI", link, 0, 0, 9, 1, 9, 0))
    for number, frame in enumerate(frames):
        high, low = divmod(TIME * 10**9 + number * 250_000_000, 2**32)
        data += block(6, struct.pack(f"{order}5I", 1, high, low, len(frame), len(frame)) + frame)
    return data
