"""The function that prints a report's record, for the kit's `dump`."""

from ...analysis.protocol import Protocol
from ...analysis.records import Records
from ..emit import BANNER, indented


def generate(protocol: Protocol) -> str:
    lines = [f"/* {BANNER} */", "", "static void print_fields(const uat_report *report) {"]
    body = [f"uat_{payload.name} {payload.name};" for payload in protocol.base_payloads]
    body += [
        f'put_int("{p.slot.name}", (int32_t)report->{p.slot.name});'
        for p in protocol.envelope.placements
    ]
    body.append('put_bytes("payload", report->payload, report->len_payload);')
    name = f"uat_{protocol.kinds.name}_name(report->packet_type)"
    body.append(
        f'put_str("{protocol.report["kind"].key}", {name} ? {name} : "{protocol.unnamed_kind}");'
    )
    for payload in protocol.base_payloads:
        name, layout = payload.name, payload.layout
        outputs = {output.key: output for output in layout.outputs}
        puts = []
        for key in Records().of_layout(layout).values():
            member, output = f"{name}.{key.name}", outputs[key.name]
            put = f'put_{key.kind}("{key.name}", {member});'
            if key.enum:
                put = f'put_name("{key.name}", {member}, uat_{key.enum.name}_name({member}));'
            elif output.hex_digits:
                put = f'put_hex("{key.name}", {member}, {output.hex_digits});'
            puts.append(f"if ({name}.has_{key.name}) {put}" if key.is_optional else put)
        body += [f"if (uat_read_{name}(report, &{name})) {{", *indented(puts), "}"]
    return "\n".join([*lines, *indented(body), "}", ""])
