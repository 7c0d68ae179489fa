// Dump prints one JSON record a packet.
package main

import (
	"encoding/json"
	"fmt"
	"io"
	"log"
	"os"

	"uatformat/uat"
)

func main() {
	log.SetFlags(0)
	input := os.Stdin
	if len(os.Args) > 1 && os.Args[1] != "" {
		var err error
		input, err = os.Open(os.Args[1])
		check(err)
	}
	output := json.NewEncoder(os.Stdout)
	framer := uat.Framer{
		OnReport: func(report *uat.UatReport) { check(output.Encode(recordWithFrames(report))) },
		OnDamage: func(kind string, offset int64) {
			fmt.Fprintf(os.Stderr, "offset %d: %s\n", offset, kind)
		},
	}
	_, err := io.Copy(&framer, input)
	check(err)
	check(framer.Close())
}

func recordWithFrames(report *uat.UatReport) uat.Record {
	record := uat.RecordOf(report)
	if frames := uat.FramesOf(report); frames != nil {
		records := []uat.Record{}
		for _, frame := range frames {
			records = append(records, frame.Record())
		}
		record["frames"] = records
	}
	return record
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
