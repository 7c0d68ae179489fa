"""The generated files of the Java kit. The hand-written ones are in `files`."""

import json

from ...ir.names import pascal_case
from ...lowering.program import Program
from ...lowering.ranges import NO_SUCH_KEY
from ...printers.base import Lines
from ...printers.text import BANNER, Files
from ..kaitai import kit_parsers
from .classes import PRINTER, part_class, payload_class


def generate(program: Program) -> Files:
    classes = {
        "Format": _source(_format(program), "Cursor", "Velocity"),
        "Fields": _source(_fields(program)),
        "Encoders": _source(_encoders(program), "PayloadBuffer", "Velocity"),
        "Frames": _source(_frames(program), "Products"),
    }
    for code in program.payloads:
        classes[code.struct.name] = _source(payload_class(code))
    for struct in program.frames.structs.values():
        classes[struct.name] = _source(part_class(struct))
    for enum in (each for each in program.types.enums.values() if each.variants):
        classes[pascal_case(enum.name)] = _source(PRINTER.enum(enum))
    files = kit_parsers.shipped("java") | {f"{name}.java": text for name, text in classes.items()}
    return {
        f"src/main/java/uatformat/{name}": f"package uatformat;\n\n{text}"
        for name, text in files.items()
    }


def _source(lines: Lines, *static_imports: str) -> str:
    imports = [f"import static uatformat.{name}.*;" for name in static_imports]
    return "\n".join([f"// {BANNER}", *imports, "import java.util.*;", "", *lines, ""])


def _format(program: Program) -> Lines:
    readers = [each for code in program.payloads for each in (code.holds, code.reader)]
    constants = map(PRINTER.define_constant, program.framer_constants)
    functions = PRINTER.module([program.is_valid_length, *readers])
    return PRINTER.block("final class Format", [*constants, *functions])


def _fields(program: Program) -> Lines:
    envelope = program.types.of_layout("envelope", program.protocol.envelope)
    name_key, *head_keys = program.protocol.head_keys
    label = PRINTER.shown(envelope.members[name_key], "report.packetType()")
    filling = [
        "var map = new LinkedHashMap<String, Object>();",
        f'map.put("{name_key}", {label});',
        *(f'map.put("{key}", report.{PRINTER.name(key)}());' for key in head_keys),
        'map.put("payload", HexFormat.of().formatHex(report.payload()));',
    ]
    for code in program.payloads:
        filling.append(f"{code.struct.name}.of(report).ifPresent(each -> each.putMembers(map));")
    signature = "public static Map<String, Object> of(UatReport report)"
    body = [*PRINTER.labels(envelope), "", *PRINTER.block(signature, [*filling, "return map;"])]
    doc = "/** Converts a report to a flat map with the keys of uatformat's records. */"
    return [doc, *PRINTER.block("public final class Fields", body)]


def _encoders(program: Program) -> Lines:
    keyed = program.keyed_writers
    keys = [NO_SUCH_KEY, *keyed.keys.values()]
    rows = (
        f'    new Input("{each.name}", Input.Kind.{each.kind.upper()}, '
        f"List.of({json.dumps(each.names)[1:-1]}), {each.owners}),"
        for each in keyed.inputs
    )
    body = [
        f"static final int LARGEST_FIELDS = {program.protocol.longest_layout};",
        *map(PRINTER.define_constant, keys),
        *("static final Input[] INPUTS = {", *rows, "};"),
        *PRINTER.module([code.writer() for code in program.payloads] + keyed.functions, keys),
    ]
    return PRINTER.block("final class Encoders", body)


def _frames(program: Program) -> Lines:
    uplink = program.uplink
    entry = [
        f"if (report.packetType() != {uplink.payload.packet_types[0]}) return Optional.empty();",
        f"var content = {PRINTER.empty(program.frames.struct_of(uplink.root))};",
        PRINTER.call(program.content_reader.name, "report.payload()", "content") + ";",
        "return Optional.of(content.frames);",
    ]
    body = [
        *map(PRINTER.define_constant, program.frame_constants),
        *("", "private Frames() {}", ""),
        "/** Returns an uplink's frames, or nothing for any other report. */",
        *PRINTER.block("public static Optional<List<Frame>> of(UatReport report)", entry),
        *PRINTER.module(program.frame_functions, program.frame_constants),
    ]
    return PRINTER.block("public final class Frames", body)
