"""A payload's codings in the writing direction: from each value to its raw number."""

from uatformat._common.wording import listed

from ...analysis.angles import wrap_of
from ...analysis.conversions import Conditions
from ...analysis.inputs import Member, members_of
from ...analysis.payloads import Payload
from ...analysis.polar import polar_keys_in
from ...analysis.variants import EncodingVariant, EncodingVariants, Scale, Selector
from .markdown import READING, Page, number, spans

ROUNDING = (
    "`round` gives the nearest whole number, and of two that are equally near the even one. A "
    "value whose raw number falls outside its range is refused by its key, and never cut to fit. A "
    "key without a unit takes whole numbers only. A flag is written as 0 or 1, and a name as its "
    "number."
)
_MAX_LISTED = 4


def write(page: Page, payload: Payload) -> None:
    variants = EncodingVariants(payload.layout)
    members = [each for each in members_of(payload) if each.key.name in variants.by_key]
    page.add("## Writing")
    page.origin(READING, "These rules invert the codings above. No standard on writing was at hand")
    page.add(
        f"{ROUNDING} What is not given is 0, which is the code for no value where there is one."
    )
    page.table(
        f"{payload.root.title}: from values to raw numbers",
        ("Record key", "Field, and its range", "Raw number, from the value v", "Also sets"),
        (row for member in members for row in _rows(member, variants)),
    )
    page.add("\n".join(f"- {rule}" for rule in _rules(payload, members, variants)))


def formula(scale: Scale, is_rounded: bool) -> str:
    text, turn = "v", scale.raws.start - scale.first / scale.step
    if scale.first < 0 and turn == scale.raws.stop and scale.step != round(scale.step, 5):
        # The negative half of an angle in two's complement.
        return f"round(v / {_exact(scale.step, is_divisor=True)}) + {scale.raws.stop:,}"
    if scale.first:
        text = f"v {'−' if scale.first > 0 else '+'} {_exact(abs(scale.first))}"
    if not is_rounded and scale.step == 1 and scale.first == scale.raws.start:
        return "v"
    if scale.step != 1:
        text = f"{f'({text})' if scale.first else text} / {_exact(scale.step, is_divisor=True)}"
    if is_rounded:
        text = f"round({text})"
    return f"{text} + {scale.raws.start:,}" if scale.raws.start else text


def _exact(value: float, is_divisor: bool = False) -> str:
    """A step of an angle is a power of two's part of the circle, and has too many digits."""
    if value == round(value, 5):
        return number(value)
    for power in range(8, 31):
        if (parts := value * 2**power / 360).is_integer():
            text = f"360 / {2**power:,}" if parts == 1 else f"{parts:,.0f} × 360 / {2**power:,}"
            return f"({text})" if is_divisor else text
    return f"{value:.10g}".replace("-", "−")


def _rows(member: Member, variants: EncodingVariants) -> list[tuple[str, ...]]:
    key, rows = member.key, []
    for variant in variants.by_key[key.name]:
        if variant.scale and variant.carrier:
            raws = variant.scale.raws
            rule = formula(variant.scale, member.kind == "number")
            field = f"{_field(variant.carrier.name)}, {raws[0]:,} to {raws[-1]:,}"
            rows.append((field, rule, _settings(variant.when, variant, variants)))
        elif variant.text:
            rule = "Each character's code, and that of a space after the last"
            field = f"`{variant.text.characters[0].name}` to `{variant.text.characters[-1].name}`"
            rows.append((field, rule, _settings(variant.when, variant, variants)))
    if not rows:
        table = variants.by_key[key.name]
        *_, source = table[0].when
        pairs = [f"{_shown(member, variant)}: {variant.when[source][0].start}" for variant in table]
        others = {each: domain for each, domain in table[0].when.items() if each != source}
        rule = f"Only these, each with its lowest code. {'; '.join(pairs)}"
        if len(pairs) > _MAX_LISTED:
            rule = "The lowest code that gives v, in the key's own table"
        rows.append((_field(source.name), rule, _settings(others, table[0], variants)))
    is_plain = all(row[1] == "v" and not row[2] for row in rows)
    return [] if is_plain else [(f"`{key.name}`", *row) for row in dict.fromkeys(rows)]


def _shown(member: Member, variant: EncodingVariant) -> str:
    return str(bool(variant.value)).lower() if member.kind == "flag" else number(variant.value or 0)


def _field(name: str) -> str:
    """A field that can stand at two places has two bit fields, but one name."""
    return f"`{name.partition('_at_')[0]}`"


def _settings(when: Conditions, variant: EncodingVariant, variants: EncodingVariants) -> str:
    """Describe what the variant requires, apart from the presence of its own field."""
    carrier = variant.carrier or (variant.text.source if variant.text else list(variant.when)[-1])
    presence = variants.presence_of(carrier)
    return ", ".join(
        f"{_field(source.name)} {listed(spans(n for span in domain for n in span))}"
        for source, domain in when.items()
        if presence.get(source) != domain and source.bit_field != variants.layout.selector
    )


def _in_use(selector: Selector, variants: EncodingVariants) -> list[int]:
    """Of the preferred raw numbers, those that some other key can go with."""
    found = (variant for each in variants.by_key.values() for variant in each)
    masks = {variants.needs(variant).get(selector, 0) for variant in found}
    return [raw for raw in selector.preferred if any(mask & selector.bit(raw) for mask in masks)]


def _rules(payload: Payload, members: list[Member], variants: EncodingVariants) -> list[str]:
    rules = [
        "The table leaves out each key that is its field's raw number. Of several rows for one "
        "key, the first holds whose range fits the value and whose settings agree with the other "
        "keys. Keys that no payload can hold together are refused."
    ]
    for source, selector in variants.selectors.items():
        if (
            source.bit_field and source.bit_field == payload.layout.selector
        ) or source in variants.defaults:
            rules.append(
                f"A `{source.name}` that is not given is the first of "
                f"{listed(_in_use(selector, variants), 'and')} that goes with the given keys."
            )
    for first, second in variants.competing_keys.items():
        rules.append(
            f"Of `{first}` and `{second}`, the one that is given first takes its first row."
        )
    angles: dict[tuple[float, float, float], list[str]] = {}
    for key in (member.key for member in members):
        scales = [variant.scale for variant in variants.by_key[key.name] if variant.scale]
        if ends := wrap_of(key.name, key.unit, scales):
            angles.setdefault(ends, []).append(f"`{key.name}`")
    for (low, high, nearest), keys in angles.items():
        rules.append(
            f"For {listed(keys, 'and')}, a value from {number(low)}° to below {number(high)}° "
            f"has no code, and is written as {number(nearest)}°."
        )
    if any(variant.text for found in variants.by_key.values() for variant in found):
        rules.append('A text that is not given has the code for "not available" throughout.')
    if polar := polar_keys_in(payload.layout):
        rules.append(
            f"In the air, `{polar.speed}` × cos `{polar.track}` is written as `{polar.north}`, "
            f"and with sin as `{polar.east}`. Where the components are given too, they are "
            "written, and speed and track must agree with them within 1 kt and 1°."
        )
    if "latitude" in variants.by_key and "longitude" in variants.by_key:
        rules.append("Half a position is refused, and so is any value that would be read as none.")
    return rules
