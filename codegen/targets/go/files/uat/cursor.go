package uat

import (
	"bytes"

	"github.com/kaitai-io/kaitai_struct_go_runtime/kaitai"

	"uatformat/uat978"
)

// reportOf runs the Kaitai parser on a packet from the framer. The framer has checked the packet,
// so neither encoding nor parsing it can fail.
func reportOf(packet uat978.Packet) *UatReport {
	wire, _ := packet.MarshalBinary()
	content := wire[:0]
	for index := 1; index < len(wire)-1; index++ {
		if wire[index] == dle {
			index++
		}
		content = append(content, wire[index])
	}
	report := NewUatReport()
	_ = report.Read(kaitai.NewStream(bytes.NewReader(content)), nil, report)
	return report
}
