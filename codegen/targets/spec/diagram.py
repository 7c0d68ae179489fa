"""A bit layout as SVG, one byte a row. It brings its own background, so it reads on any page."""

import textwrap
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

_LEFT, _TOP, _BIT, _ROW, _MARGIN = 76, 26, 96, 28, 8
_CHARACTERS_A_BIT = 13
_FILLS = ("#cfe3f7", "#fde6c4", "#d5efd0", "#e8dcf5")
_RESERVED_FILL, _INK, _PAPER = "#e9e9e9", "#1c2430", "#fbfbfb"


class Box(NamedTuple):
    label: str
    width: int | None
    """In bits. None for whole bytes, however many, which take one row."""
    is_reserved: bool = False


def diagram(title: str, boxes: Sequence[Box], first_byte: int, first_bit: int = 0) -> str:
    shapes: list[str] = []
    bit, is_counted = first_bit, True
    for index, box in enumerate(boxes):
        if box.width is None:
            bit += -bit % 8
        is_counted &= box.width is not None
        fill = _RESERVED_FILL if box.is_reserved else _FILLS[index % len(_FILLS)]
        pieces = list(_pieces(bit, box.width or 8))
        for row, column, count in pieces:
            x, y = _LEFT + column * _BIT, _TOP + row * _ROW
            shapes.append(
                f'<rect x="{x}" y="{y}" width="{count * _BIT}" height="{_ROW}" fill="{fill}" '
                'stroke="#6b7480"/>'
            )
            label = box.label
            if len(pieces) > 1:
                label = f"{label} …" if row == pieces[0][0] else f"… {label}"
            shapes += _label(label, x + count * _BIT // 2, y + _ROW // 2, count)
            if column == 0 or index == row == 0:
                shapes += _label(
                    str(first_byte + row) if is_counted else "…", _LEFT // 2, y + _ROW // 2, 1
                )
        bit += box.width or 8
    shapes += _label("byte \\ bit", _LEFT // 2, _TOP // 2, 1)
    for column in range(8):
        shapes += _label(str(column + 1), _LEFT + column * _BIT + _BIT // 2, _TOP // 2, 1)
    width, height = _LEFT + 8 * _BIT + _MARGIN, _TOP + -(-bit // 8) * _ROW + _MARGIN
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        f'role="img" font-family="sans-serif" font-size="12" text-anchor="middle" fill="{_INK}">'
    )
    paper = f'<rect width="{width}" height="{height}" rx="6" fill="{_PAPER}"/>'
    return "\n".join([head, f"<title>{escape(title)}</title>", paper, *shapes, "</svg>", ""])


def _pieces(start: int, width: int) -> Iterator[tuple[int, int, int]]:
    """The row, first column and number of columns of each part of a field."""
    while width:
        row, column = divmod(start, 8)
        count = min(width, 8 - column)
        yield row, column, count
        start, width = start + count, width - count


def _label(text: str, x: int, y: int, columns: int) -> list[str]:
    width = columns * _CHARACTERS_A_BIT + 1
    # Lines may break after an underscore, as they do after a hyphen.
    wrapped = textwrap.wrap(text.replace("_", "-"), width, max_lines=3, placeholder="…")
    lines = [line.replace("-", "_") if "_" in text else line for line in wrapped]
    top = y + 4 - 6 * (len(lines) - 1)
    return [
        f'<text x="{x}" y="{top + 12 * n}">{escape(line)}</text>' for n, line in enumerate(lines)
    ]
