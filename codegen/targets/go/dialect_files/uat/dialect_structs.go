package uat

import "uatformat/internal/dialect"

// readDialect fills a dialect's struct, and reports whether the report has such a payload.
func readDialect(packetType int, report *UatReport, record any) bool {
	return int(report.PacketType) == packetType &&
		dialect.Find(packetType).Unmarshal(report.Payload, record) == nil
}

func writeDialect(packetType int, record any) ([]byte, error) {
	payload, err := dialect.Find(packetType).Marshal(record)
	if err != nil {
		return nil, &RecordError{Key: err.Path, Reason: err.Reason}
	}
	return payload, nil
}
