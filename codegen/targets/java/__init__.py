"""The generated files of the Java kit. The hand-written ones are in `files`."""

import json
import re

from ...ir.names import pascal_case
from ...lowering.program import PayloadCode, Program
from ...lowering.ranges import NO_SUCH_KEY
from ...printers.base import Lines
from ...printers.java import wrapped
from ...printers.text import BANNER, Files
from ..kaitai import kit_parsers
from .classes import PRINTER, part_class, payload_class
from .dialects import codec_name, dialect_classes

_IMPORTS = (
    "java.math.BigInteger",
    "java.util.ArrayList",
    "java.util.Arrays",
    "java.util.EnumSet",
    "java.util.HexFormat",
    "java.util.LinkedHashMap",
    "java.util.List",
    "java.util.Map",
    "java.util.Optional",
    "java.util.Set",
)
"""The classes of the JDK that generated code may use."""


def generate(program: Program) -> Files:
    adsb = next(code for code in program.payloads if code.payload.name == "adsb")
    classes = {
        "Format": _source(_format(program, adsb), "Cursor", "Polar"),
        "PacketRecords": _source(_packet_records(program)),
        "Encoders": _source(_encoders(program), "PayloadBuffer", "Polar"),
        "FrameReaders": _source(_frame_readers(program), "Products"),
        "Dialects": _source(_dialects(program)),
    }
    adsb_keys = {output.key for output in adsb.payload.layout.outputs}
    for dialect in program.dialects:
        classes |= {name: _source(x) for name, x in dialect_classes(dialect, adsb_keys).items()}
    for code in program.payloads:
        classes[code.struct.name] = _source(payload_class(code, "Payload" if code is adsb else ""))
    for struct in program.frames.structs.values():
        classes[struct.name] = _source(part_class(struct))
    for enum in program.types.enums.values():
        classes[pascal_case(enum.name)] = _source(PRINTER.enum(enum))
    files = _kaitai_parsers() | {f"{name}.java": text for name, text in classes.items()}
    return {
        f"src/main/java/uatformat/{name}": f"package uatformat;\n\n{text}"
        for name, text in files.items()
    }


def _kaitai_parsers() -> Files:
    """Return the parsers. `UatReport` gets the interface that the deprecated methods take."""
    # The compiler casts some int literals to int, about which `-Xlint:cast` warns.
    files = {
        name: re.sub(r"\(\(int\) (\d+)\)", r"\1", text)
        for name, text in kit_parsers.shipped("java").items()
    }
    opening = "class UatReport extends KaitaiStruct"
    files["UatReport.java"] = files["UatReport.java"].replace(
        opening, f"{opening} implements KaitaiReport"
    )
    return files


def _source(lines: Lines, *static_imports: str) -> str:
    code = "\n".join(part for line in lines for part in wrapped(line))
    used = set(re.findall(r"\b[A-Z]\w+(?=[.<>(])", code))
    sections = (
        f"// {BANNER}",
        "\n".join(f"import static uatformat.{name}.*;" for name in static_imports),
        "\n".join(f"import {name};" for name in _IMPORTS if name.rpartition(".")[2] in used),
        code,
    )
    return "\n\n".join(filter(None, sections)) + "\n"


def _static_class(name: str, doc: str, constants: Lines, methods: Lines) -> Lines:
    body = [*constants, *[""] * bool(constants), f"private {name}() {{}}", *methods]
    return [f"/** {doc} */", *PRINTER.block(f"final class {name}", body)]


def _module_class(name: str, doc: str, constants: Lines, module: Lines) -> Lines:
    """Move the constants with which a printed module starts before the constructor."""
    start = module.index("")
    return _static_class(name, doc, constants + module[:start], module[start:])


def _format(program: Program, adsb: PayloadCode) -> Lines:
    uplink = program.uplink.payload
    *lengths, longest = map(str, (*adsb.payload.lengths, *uplink.lengths))
    constants = [
        *map(PRINTER.define_constant, program.framer_constants),
        f"static final int ADSB_TYPE = {adsb.payload.packet_types[0]};",
        f"static final int UPLINK_TYPE = {uplink.packet_types[0]};",
        f'static final String PAYLOAD_LENGTHS = "{", ".join(lengths)} or {longest}";',
    ]
    readers = [each for code in program.payloads for each in (code.holds, code.reader)]
    module = PRINTER.module([program.is_valid_length, *readers])
    doc = "The constants of the framing, and the readers of the fixed layouts."
    return _module_class("Format", doc, constants, module)


def _packet_records(program: Program) -> Lines:
    envelope = program.types.of_layout("envelope", program.protocol.envelope)
    name_key, *head_keys = program.protocol.head_keys
    label = PRINTER.shown(envelope.members[name_key], "packet.packetType()")
    # Callers of the released `Fields.of` receive the TOR as a Long.
    values = {key: f"{'(long) ' * (key == 'tor')}packet.{PRINTER.name(key)}()" for key in head_keys}
    body = [
        "var map = new LinkedHashMap<String, Object>();",
        f'map.put("{name_key}", {label});',
        *(f'map.put("{key}", {value});' for key, value in values.items()),
        'map.put("payload", HexFormat.of().formatHex(packet.payload()));',
    ]
    for code in program.payloads:
        body.append(f"{code.struct.name}.of(packet).ifPresent(each -> each.putMembers(map));")
    signature = "static Map<String, Object> builtInKeys(Packet packet)"
    method = ["", *PRINTER.block(signature, [*body, "return map;"])]
    doc = "Converts a packet to a map with the keys of its envelope and of a built-in layout."
    return _static_class("PacketRecords", doc, [], method)


def _dialects(program: Program) -> Lines:
    instances = ", ".join(f"new {codec_name(code)}()" for code in program.dialects)
    constants = [f"static final List<Dialect> ALL = List.of({instances});"]
    return _static_class("Dialects", "The dialects that the kit was generated with.", constants, [])


def _encoders(program: Program) -> Lines:
    keyed = program.keyed_writers
    keys = [NO_SUCH_KEY, *keyed.keys.values()]
    rows = (
        f'    new Input("{each.name}", Input.Kind.{each.kind.upper()}, '
        f"List.of({json.dumps(each.names)[1:-1]}), {each.owners}),"
        for each in keyed.inputs
    )
    constants = [
        f"static final int LARGEST_FIELDS = {program.protocol.longest_layout};",
        *map(PRINTER.define_constant, keys),
        *("static final Input[] INPUTS = {", *rows, "};"),
    ]
    module = PRINTER.module([code.writer() for code in program.payloads] + keyed.functions, keys)
    return _module_class("Encoders", "The writers of the fixed layouts.", constants, module)


def _frame_readers(program: Program) -> Lines:
    constants = list(map(PRINTER.define_constant, program.frame_constants))
    module = PRINTER.module(program.frame_functions, program.frame_constants)
    return _module_class("FrameReaders", "The readers of an uplink's frames.", constants, module)
