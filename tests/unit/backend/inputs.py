"""Seeded random packets, dump978 lines and GDL 90 frames, with the C core's edge cases."""

from tests.support import ALL_VECTORS, line_of
from uatformat import Report, decode
from uatformat._formats.gdl90.frames import framed

UPLINKS = [decode(bytes.fromhex(vector["wire"])).payload for vector in ALL_VECTORS["frames"]]
ODD_ITEMS = [
    *("", "t=", "t=.5", "t=1.", "t=1e9", "t=-1", "T=5", "t=1.1234567891", "t=8000000001"),
    *("t=253402300800", "t=0", "t=9007199254.740993", "t=7999999999.999999999", "t= 5", "t=5x"),
    *("rssi=", "rssi=-0.0", "rssi=-0", "rssi=+3", "rssi=1000.0", "rssi=1000.1", "rssi=nan"),
    *("rssi=0.00001", "rssi=-1.2345678901234567", "rssi=5.", "rssi=.5", "rssi=1_0", "rssi=-"),
    *("rs=1000", "rs=1001", "rs=-1", "rs=007", "rs=1.0", "rs=0/1:2:99", "rs=", "ss=12", "=", "x"),
    *("(-50,2,00ff)", "rs", "t", "é=1", 'a="', "rssi=000000000000000.5"),
]


def chunk_sizes(chance):
    return [chance.choice([1, 2, 7, 90, 1000, 1 << 20]) + chance.randrange(9) for _ in range(20)]


def random_payload(chance):
    if chance.random() < 0.2:
        payload = bytearray(chance.choice(UPLINKS))
        for _ in range(chance.randrange(4)):
            payload[chance.randrange(70)] = chance.randrange(256)
        return bytes(payload)
    size = chance.choice([18, 34, 34, 34, 432])
    # Zeros and ones are the codes for no value, and the ends of the ranges.
    payload = bytearray(chance.choice([0, 255, *chance.randbytes(4)]) for _ in range(size))
    payload[0] &= chance.choice([0x0F, 0x3F, 0xFF])
    return bytes(payload)


def random_report(chance):
    payload = random_payload(chance)
    packet_type = 3 if len(payload) == 432 else chance.choice([1, 2])
    if chance.random() < 0.1:
        packet_type = chance.choice([0, 4, 5, 255])
        payload = chance.randbytes(8 if packet_type == 4 else chance.choice([0, 1, 40, 1024]))
    return Report(packet_type, chance.randrange(256), chance.randrange(1 << 24), payload)


def random_line(chance):
    decimals = str(chance.randrange(10**9)).zfill(9)[: chance.choice([3, 3, 6, 9])]
    items = [
        f"rs={chance.randrange(20)}",
        f"rssi={chance.uniform(-50, 5):.{chance.randrange(4)}f}",
        f"t={chance.randrange(2 * 10**9)}.{decimals}",
        *chance.sample(ODD_ITEMS, chance.choice([0, 0, 0, 1, 3])),
    ]
    line = line_of(random_payload(chance)) + ";".join(chance.sample(items, chance.randrange(4)))
    changes = [str.upper, lambda text: text[1:], lambda text: f" {text}", lambda text: f"#{text}"]
    changes += [lambda text: text.rstrip(";"), lambda text: f"{text};", lambda text: f"-{text[1:]}"]
    changes += [lambda text: f"{chance.randrange(10 ** chance.randrange(1, 21))},{text}"] * 3
    changes += [lambda _: "START,Mon Jan 2 15:04:05 +0000 UTC 2017"]
    if chance.random() < 0.4:
        line = chance.choice(changes)(line)
    return line + chance.choice(["\n"] * 9 + ["\r\n", "\r\n", "\r", "\n\n"])


def random_gdl90_frame(chance):
    """Most are traffic reports, many of them with values that a UAT payload cannot hold."""
    message_id = chance.choice([20] * 20 + [0, 10, 11, 30])
    size = {0: 6, 11: 4, 30: 21}.get(message_id) or chance.choice([27] * 20 + [0, 26, 28, 61, 62])
    data = bytearray(chance.choice([0, 255, 0x7D, 0x7E, *chance.randbytes(8)]) for _ in range(size))
    if size >= 27 and chance.random() < 0.9:
        # Make the latitude, the speed, the climb rate, the category and the callsign plausible.
        for index, mask in ((4, 0x3F), (13, 0x1F), (14, 0xF0), (17, 0x1F)):
            data[index] &= chance.choice([mask, mask, 255])
        callsign = bytes(chance.choices(b'N12abZ   \0-"\t', k=chance.randrange(9)))
        data[18:26] = callsign.ljust(8, chance.choice([b" ", b"\0"]))
        if chance.random() < 0.1:
            data[4:10] = bytes(6)
    frame = framed(bytes([message_id]) + data)
    return chance.choice([frame] * 8 + [frame[1:], frame + b"\n"])
