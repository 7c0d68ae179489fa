package uat

// Packet gives one packet as it goes on the wire. Its error is a *RecordError.
func Packet(packetType, toa, tor int, payload []byte) ([]byte, error) {
	var content []byte
	for index, value := range []int{packetType, toa, tor} {
		if value>>(8*headSizes[index]) != 0 {
			return nil, &RecordError{inputs[keyPacketType+index].name, outOfRange}
		}
		for left := headSizes[index] - 1; left >= 0; left-- {
			content = append(content, byte(value>>(8*left)))
		}
	}
	if !isValidLength(packetType, len(payload)) {
		return nil, &RecordError{"payload", "its length does not go with the packet type"}
	}
	content = append(content, payload...)
	content = append(content, checksum(content))
	wire := []byte{stx}
	for _, next := range content {
		if next == stx || next == etx || next == dle {
			wire = append(wire, dle)
		}
		wire = append(wire, next)
	}
	return append(wire, etx), nil
}

func checksum(content []byte) (sum byte) {
	for _, next := range content {
		sum ^= next
	}
	return sum
}
