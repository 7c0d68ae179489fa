"""The generated part of the Python package's C core: the kit's readers, and a few tables."""

from collections.abc import Iterator
from hashlib import sha256

from ...analysis.frames import Frames, record_enums
from ...analysis.payloads import Payload
from ...analysis.plan import plan
from ...analysis.protocol import Protocol
from ...analysis.records import Records, csv_columns
from ...schema.expression import SIZE
from ..braces import holds_condition
from ..emit import BANNER, Files
from . import header, printer
from .spelling import C
from .translate import CTranslator

_SPELL = C()


def generate(protocol: Protocol) -> tuple[Files, str]:
    """The headers, and a fingerprint by which a core that was built from others is told."""
    files = {
        "uatformat.h": header.generate(protocol, is_for_core=True),
        "fields.h": printer.fields(protocol),
        "frames.h": printer.frames(protocol),
        "model.h": "\n".join(_model(protocol)),
    }
    fingerprint = sha256("".join(files.values()).encode()).hexdigest()[:16]
    files["model.h"] += f'\n\n#define FINGERPRINT "{fingerprint}"\n'
    return files, fingerprint


def _model(protocol: Protocol) -> Iterator[str]:
    frames, constants = Frames(protocol), protocol.model.constants
    columns = csv_columns(protocol)
    keys = dict.fromkeys([*columns, *(key for each in frames.classes.values() for key in each)])
    numbers = {
        "COLUMN_COUNT": len(columns),
        "NAME_COUNT": sum(len(enum.labels) + 1 for enum in record_enums(protocol)),
        # Each class of record may lie in a list.
        "DEEPEST_NESTING": 2 * len(frames.classes),
        "LONGEST_LAYOUT": protocol.longest_layout,
        "TOA_UNIT": protocol.nanoseconds("toa"),
        "TOA_COUNT": 1 << (protocol.report["toa"].width or 0),
        "TOR_UNIT": protocol.nanoseconds("tor"),
        "NO_TOR": constants["no_tor"],
    }
    yield from (f"/* {BANNER} */", '#include "uatformat.h"', "")
    yield from (f"#define {name} {value}" for name, value in numbers.items())
    yield from ("", "/* The columns come first, in their order. */", "enum {")
    yield from (f"    KEY_{key}," for key in keys)
    yield from ("    KEY_COUNT", "};", "")
    told = " || ".join(f"key == KEY_{key.name}" for key in protocol.report.source_keys)
    yield from (f"static inline bool is_source_key(int key) {{ return {told}; }}", "")
    texts = ["static const char *const texts[] = {", *(f'    "{key}",' for key in keys), "};"]
    yield from _SPELL.block(
        "static inline const char *key_text(int key)", [*texts, "return texts[key];"]
    )
    holding = (
        f"({holds_condition(each, protocol, 'report->packet_type', 'report->len_payload')})"
        for each in protocol.payloads
        if each.view.has_columns
    )
    yield ""
    yield from _SPELL.block(
        "static inline bool has_columns(const uat_report *report)",
        [f"return {' || '.join(holding)};"],
    )
    timed = [payload for payload in protocol.base_payloads if payload.root.epoch_keys]
    yield from ("", "/* The step to which a report's TOA is cut down, in its own units. */")
    yield from _SPELL.block(
        "static inline int epoch_of(const uat_report *report)",
        [*(line for payload in timed for line in _epoch(payload, protocol)), "return 1;"],
    )


def _epoch(payload: Payload, protocol: Protocol) -> list[str]:
    """It reads only the keys that decide the epoch."""
    constants, translate = protocol.model.constants, CTranslator()
    outputs = [each for each in payload.layout.outputs if each.key in payload.root.epoch_keys]
    reading = translate.steps(plan(outputs), Records().of_layout(payload.layout))
    tests = (f"out->{key} >= {constants[f'fine_{key}']}" for key in payload.root.epoch_keys)
    body = [
        "const uint8_t *payload = report->payload;",
        f"const size_t {SIZE.name} = report->len_payload;",
        f"uat_{payload.name} fields, *out = &fields;",
        *(f"{kind} {local} = 0;" for local, kind in translate.locals.items()),
        *(f"out->{key} = -1;" for key in payload.root.epoch_keys),
        *reading,
        f"return {' || '.join(tests)} ? {constants['fine_epoch']} : {constants['coarse_epoch']};",
    ]
    return _SPELL.block(f"if (uat_holds_{payload.name}(report->packet_type))", body)
