// Prints what cmd/dump prints, but through the deprecated package.
package main

import (
	"encoding/json"
	"io"
	"os"

	"uatformat/uat"
)

func main() {
	framer := uat.Framer{OnReport: func(report *uat.UatReport) {
		record := uat.RecordOf(report)
		if frames := uat.FramesOf(report); frames != nil {
			records := []uat.Record{}
			for _, frame := range frames {
				records = append(records, frame.Record())
			}
			record["frames"] = records
		}
		json.NewEncoder(os.Stdout).Encode(record)
	}}
	io.Copy(&framer, os.Stdin)
}
