"""The frames in the writing direction: where each field's number comes from."""

from collections.abc import Iterator

from uatformat._common.wording import listed

from ...analysis.variants import Scale
from ...analysis.writing import WritingScope, carried_by, measured_by
from ...ir.expressions import Call, Expr, Literal, Ternary, kind_of
from ...printers.expressions import ATOM, LOOSEST, Code
from ...schema.model import Field, Type
from .markdown import READING, Page, spans
from .prose import Prose
from .writing import ROUNDING, formula

_CHOICES = """\
Where there is a choice, a writer does as the recorded ground stations do.

- Three to 63 blanks in a row become a tab and their number.
- A record of product 413 ends with RS. Any other text ends with one NUL, unless it is empty. A
  location or a label is filled up with NUL.
- A run is as long as its product has a code for, and a bitmap as short as it can be.
- A longitude of 180° is written as −180°.
- A product that does not fit into one uplink is cut into segments."""


def write(page: Page, owners: list[Type]) -> None:
    page.add("## Writing")
    page.origin(
        READING, "These rules invert the codings above, and follow recorded ground stations"
    )
    page.add(
        f"{ROUNDING} The table leaves out each field that is a record key's own number and must be "
        "given. Any other field that it leaves out is 0.",
    )
    rows = (row for owner in owners for field in owner.seq for row in _rows(field, owner))
    page.table("Frames: from values to raw numbers", ("Part", "Field", "Written as"), rows)
    page.add(_CHOICES)


def _rows(field: Field, owner: Type) -> Iterator[tuple[str, str, str]]:
    if field.width and (rules := _rules(field, owner)):
        yield owner.title, f"`{field.id}`", " ".join(f"{rule}." for rule in rules)


def _rules(field: Field, owner: Type) -> list[str]:
    if measured := measured_by(field, owner):
        part = f"`{measured.id}`" if isinstance(measured, Field) else "the whole part"
        return [f"The bytes of {part}"]
    if field.written:
        return _cases(WritingScope(owner).bind(field.written, field.place))
    rules = []
    for carried in carried_by(field, owner):
        for conversion in carried.conversions if not carried.key.names else ():
            scale = Scale(conversion.first, conversion.step, conversion.raws)
            rule = formula(scale, bool(carried.key.unit)).replace("v", f"`{carried.key.key}`")
            when = (
                f", if `{source.name}` is {listed(spans(n for span in domain for n in span))}"
                for source, domain in conversion.when.items()
                if sum(map(len, domain)) < 100
            )
            rules.append(
                f"{rule}{''.join(when)}, for {conversion.raws[0]:,} to {conversion.raws[-1]:,}"
            )
    return [*rules, *(f"Without its key, {default}" for default in field.defaults[:1])]


def _cases(value: Expr) -> list[str]:
    words = _Words()
    if not isinstance(value, Ternary):
        return [f"1 if {words(value)}" if kind_of(value) == "bool" else words(value)]
    first, *rest = _cases(value.otherwise)
    case = f"If {words(value.condition)}: {words(value.then, LOOSEST + 1)}"
    return [case, f"Else {first[0].lower()}{first[1:]}", *rest]


class _Words(Prose):
    def code(self, expr: Expr) -> Code:
        if not isinstance(expr, Call):
            return super().code(expr)
        key = ".".join(str(each.value) for each in expr.arguments if isinstance(each, Literal))
        words = {"has": "`{}` is given", "whole": "`{}`", "count": "the length of `{}`"}
        return words[expr.function].format(key), ATOM
