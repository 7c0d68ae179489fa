"""Builds one Markdown page, with the images that belong to it.

A caption is a paragraph that starts with `*Table:`, and a statement's origin is a quotation. The
single document finds both by that form.
"""

import re
from collections.abc import Iterable, Sequence

from ...analysis.conversions import spans_of
from ...ir.names import on_one_line
from ...printers.text import BANNER

APPENDIX, READING, OTHER_SOURCE, DIALECT = ORIGINS = (
    "Required by the appendix",
    "Our reading",
    "From another source",
    "From a dialect",
)
CAPTION = "Table: "


class Page:
    def __init__(self, name: str, title: str) -> None:
        self.name, self.title = name, title
        self._blocks = [f"# {title}"]
        self.images: dict[str, str] = {}

    def add(self, *blocks: str) -> None:
        self._blocks += [block.strip() for block in blocks if block]

    def origin(self, kind: str, reference: str) -> None:
        """Says who states what follows, up to the next such note."""
        self.add(f"> **{kind}.** {reference.rstrip('.')}.")

    def table(self, caption: str, heads: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Leaves out a column that is empty in every row, and a table without rows."""
        cells = [[" ".join(str(cell).split()).replace("|", r"\|") for cell in row] for row in rows]
        used = [n for n in range(len(heads)) if any(row[n] for row in cells)]
        lines = [
            [heads[n] for n in used],
            ["---"] * len(used),
            *([row[n] for n in used] for row in cells),
        ]
        if cells:
            self.add(
                f"*{CAPTION}{caption}*", "\n".join(f"| {' | '.join(line)} |" for line in lines)
            )

    def image(self, name: str, caption: str, svg: str) -> None:
        self.images[f"diagrams/{name}.svg"] = svg
        self.add(f"![{caption}](diagrams/{name}.svg)")

    @property
    def text(self) -> str:
        return "\n\n".join(self._blocks) + "\n"

    def files(self) -> dict[str, str]:
        title, _, rest = self.text.partition("\n")
        return {f"{self.name}.md": f"{title}\n\n<!-- {BANNER} -->\n{rest}", **self.images}


def anchor_of(title: str) -> str:
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


def escaped(text: str) -> str:
    """A stranger's text, as text alone."""
    return re.sub(r"[!#&()*+.<>\[\\\]_`~=-]", r"\\\g<0>", text)


def code(text: str) -> str:
    """Return any text as a code span, which the text cannot end."""
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    line = on_one_line(text)
    return f"{fence} {line} {fence}" if "`" in line else f"`{line}`"


def spans(numbers: Iterable[int], joint: str = "–") -> list[str]:
    """`1, 2, 3, 7` as `1–3` and `7`."""
    return [
        text
        for run in spans_of(sorted(set(numbers)))
        for text in (map(str, run) if len(run) < 3 else [f"{run[0]}{joint}{run[-1]:,}"])
    ]


def number(value: float) -> str:
    # Adding 0 turns −0 into 0.
    return f"{round(value, 5) + 0:,.5f}".rstrip("0").rstrip(".").replace("-", "−")
