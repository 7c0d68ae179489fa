"""Builds one Markdown page, with the images that belong to it."""

from collections.abc import Iterable, Sequence

from ..emit import BANNER


class Page:
    def __init__(self, name: str, title: str) -> None:
        self.name = name
        self._blocks = [f"# {title}", f"<!-- {BANNER} -->"]
        self._images: dict[str, str] = {}

    def add(self, *blocks: str) -> None:
        self._blocks += [block.strip() for block in blocks if block]

    def table(self, heads: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Leaves out a column that is empty in every row, and a table without rows."""
        cells = [[" ".join(str(cell).split()).replace("|", r"\|") for cell in row] for row in rows]
        used = [n for n in range(len(heads)) if any(row[n] for row in cells)]
        lines = [
            [heads[n] for n in used],
            ["---"] * len(used),
            *([row[n] for n in used] for row in cells),
        ]
        if cells:
            self.add("\n".join(f"| {' | '.join(line)} |" for line in lines))

    def image(self, name: str, description: str, svg: str) -> None:
        self._images[f"diagrams/{name}.svg"] = svg
        self.add(f"![{description}](diagrams/{name}.svg)")

    def files(self) -> dict[str, str]:
        return {f"{self.name}.md": "\n\n".join(self._blocks) + "\n", **self._images}


def spans(numbers: Iterable[int]) -> list[str]:
    """`1, 2, 3, 7` as `1–3` and `7`."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return [
        text
        for run in runs
        for text in (map(str, run) if len(run) < 3 else [f"{run[0]}–{run[-1]:,}"])
    ]


def number(value: float) -> str:
    return f"{value:,.5f}".rstrip("0").rstrip(".").replace("-", "−")
