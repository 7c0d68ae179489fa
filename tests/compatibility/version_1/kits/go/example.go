package main

import (
	"encoding/hex"
	"fmt"

	"uatformat/uat"
)

func main() {
	framer := uat.Framer{
		OnReport: func(report *uat.UatReport) {
			fmt.Println(uat.RecordOf(report)["pressure_altitude"]) // 4500
		},
		OnDamage: func(kind string, offset int64) { fmt.Println("offset", offset, kind) },
	}
	wire, _ := hex.DecodeString("02014a71868000abcdef438e395222220dd8000000000000c603")
	framer.Write(wire)
	framer.Close()
}
