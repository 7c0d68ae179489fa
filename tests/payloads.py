"""Payloads packed by hand from the published widths, independent of the schemas."""

from uatformat import Report

BASE_40 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ "


def bits(*fields):
    """Pairs of width and value, most significant bit first."""
    return "".join(f"{value:0{width}b}" for width, value in fields)


def packed(text, size=None):
    size = size or -(-len(text) // 8)
    return int(text.ljust(8 * size, "0"), 2).to_bytes(size)


def adsb(payload_type, *elements, qualifier=0):
    header = bits((5, payload_type), (3, qualifier), (24, 0xABCDEF))
    return packed(header + "".join(elements), 34 if payload_type else 18)


def state_vector(latitude=0, longitude=0, altitude=0, nic=0, state=0, motion="0" * 33):
    position = bits((23, latitude), (24, longitude), (1, 0), (12, altitude), (4, nic))
    return position + bits((2, state), (1, 0)) + motion + "0000"


def in_the_air(north, east):
    components = (bits((1, speed < 0), (10, abs(speed) + 1)) for speed in (north, east))
    return "".join(components) + "0" * 11


def on_the_ground(lateral):
    return bits((11, 0), (11, 0), (4, 0), (1, 0), (1, 0), (3, lateral), (2, 0))


def mode_status(text="", version=2, nac_p=0, byte_27=0b10):
    digits = [0, *(BASE_40.index(character) for character in text.ljust(8))]
    words = [(16, digits[n] * 1600 + digits[n + 1] * 40 + digits[n + 2]) for n in (0, 3, 6)]
    return bits(*words, (3, 0), (3, version), (10, 0), (4, nac_p), (4, 0), (8, byte_27), (16, 0))


def dlac(codes):
    if isinstance(codes, str):
        codes = [ord(character) % 64 for character in codes]
    return packed(bits(*((6, code) for code in codes)))


def apdu(product_id, product, segment=None):
    header = bits((3, 0), (11, product_id), (1, bool(segment)), (2, 0), (5, 12), (6, 34))
    return (
        packed(header + (bits(*zip((10, 9, 9), segment, strict=True)) if segment else "")) + product
    )


def frame(data, frame_type=0):
    return packed(bits((9, len(data)), (3, 0), (4, frame_type))) + data


def uplink(*frames, latitude=1_000_000):
    header = packed(bits((23, latitude), (24, 12_000_000), (3, 0), (1, 1), (13, 0)))
    return (header + b"".join(frames)).ljust(432, b"\0")[:432]


def frames_of(*frames):
    return Report.wrap(uplink(*frames)).to_dict()["frames"]


def graphics(geometry, vertices, count, time_format=0, times=""):
    """A product with one graphics record. Vertices and times are given as bits."""
    body = bits((14, 9), (7, 20), (9, 0), (32, 0), (2, 3), (2, time_format), (4, geometry))
    body += bits((2, 0), (6, count - 1)) + times + vertices
    record = packed(bits((10, (len(body) + 10) // 8)) + body)
    return packed(bits((4, 8), (4, 2), (4, 1), (36, 0))) + record


def gdl90(data):
    """A message with its CRC, escapes and flags."""
    crc = 0
    for byte in data:
        entry = crc & 0xFF00
        for _ in range(8):
            entry = entry << 1 ^ (0x1021 if entry & 0x8000 else 0)
        crc = (entry ^ crc << 8 ^ byte) & 0xFFFF
    data += crc.to_bytes(2, "little")
    return b"\x7e" + data.replace(b"\x7d", b"\x7d\x5d").replace(b"\x7e", b"\x7d\x5e") + b"\x7e"


def passed_through(message_id, tor, payload):
    return gdl90(bytes([message_id]) + tor.to_bytes(3, "little") + payload)


TEXT_HEADER = packed(bits((4, 2), (4, 0), (4, 1), (4, 0))) + dlac("KDMO") + b"\0"


def notam(text):
    data = dlac(text)
    return packed(bits((16, len(data) + 5), (14, 77), (7, 20), (1, 1), (2, 0))) + data


def traffic_report(message_id=20, latitude=0x200000, longitude=0xE00000, callsign=b"N1", **raws):
    raws = {"altitude": 0x50, "misc": 9, "nic": 8, "speed": 120, "climb": 0, "angle": 64} | raws
    raws = {"alert": 0, "qualifier": 0, "category": 1, "emergency": 0} | raws
    head = bits((8, message_id), (4, raws["alert"]), (4, raws["qualifier"]), (24, 0xF00003))
    head += bits((24, latitude), (24, longitude), (12, raws["altitude"]), (4, raws["misc"]))
    head += bits((4, raws["nic"]), (4, 9), (12, raws["speed"]), (12, raws["climb"]))
    head += bits((8, raws["angle"]), (8, raws["category"]))
    return gdl90(packed(head) + callsign.ljust(8) + bytes([raws["emergency"] << 4]))


def with_parity(payload):
    """As on the air: Reed-Solomon over GF(256) by 0x187, with roots from the 120th power on."""

    def times(a, b):
        return b and (a if b & 1 else 0) ^ times(a << 1 ^ (0x187 if a & 0x80 else 0), b >> 1)

    def coded(data, count):
        generator, root = [1], 1
        for power in range(120 + count):
            if power >= 120:
                pairs = zip([*generator, 0], [0, *generator], strict=True)
                generator = [high ^ times(low, root) for high, low in pairs]
            root = times(root, 2)
        rest = [*data, *bytes(count)]
        for at in range(len(data)):
            for place, factor in enumerate(generator[1:], at + 1):
                rest[place] ^= times(factor, rest[at])
        return data + bytes(rest[-count:])

    if len(payload) < 432:
        return coded(payload, 12 if len(payload) == 18 else 14)
    blocks = [coded(payload[at : at + 72], 20) for at in range(0, 432, 72)]
    return bytes(byte for column in zip(*blocks, strict=True) for byte in column)


SHORT = adsb(0, state_vector(5, 6, 221, 8))
LONG = adsb(1, state_vector(0x1A1A, 7, 329, 9), mode_status("DEMO2"))
UPLINK = uplink(frame(apdu(413, dlac("METAR KDMO"))))
THREE = [SHORT, LONG, UPLINK]


def gdl90_messages(data):
    """Without flags, escapes and CRC."""
    parts = filter(None, data.split(b"\x7e"))
    return [p.replace(b"\x7d\x5e", b"\x7e").replace(b"\x7d\x5d", b"\x7d")[:-2] for p in parts]
