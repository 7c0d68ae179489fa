package main

import (
	"fmt"
	"log"

	"uatformat/uat"
)

func main() {
	payload, err := uat.Adsb{Address: 0xabcdef, PressureAltitude: uat.Some(4510)}.Payload()
	if err != nil {
		log.Fatal(err)
	}
	wire, err := uat.Packet(1, 74, 7440000, payload)
	if err != nil {
		log.Fatal(err)
	}

	framer := uat.Framer{
		OnReport: func(report *uat.UatReport) {
			if adsb, ok := uat.AdsbOf(report); ok && adsb.PressureAltitude != nil {
				fmt.Println(*adsb.PressureAltitude) // 4500
			}
		},
		OnDamageKind: func(kind uat.DamageKind, offset int64) { log.Println("offset", offset, kind) },
	}
	framer.Write(wire)
	framer.Close()
}
