// Example encodes an ADS-B message as a packet, and reads it back.
package main

import (
	"bytes"
	"fmt"
	"log"

	"uatformat/uat978"
)

func main() {
	adsb := uat978.Adsb{Address: 0xabcdef, PressureAltitude: uat978.Some(4510)}
	payload, err := adsb.MarshalBinary()
	if err != nil {
		log.Fatal(err)
	}
	sent := uat978.Packet{Type: uat978.PacketTypeTraffic, Toa: 74, Tor: 7440000, Payload: payload}
	wire, err := sent.MarshalBinary()
	if err != nil {
		log.Fatal(err)
	}

	scanner := uat978.NewScanner(bytes.NewReader(wire))
	for scanner.Scan() {
		packet, err := scanner.Packet()
		if err != nil {
			log.Print(err) // The scanner continues after damage.
			continue
		}
		message, err := packet.Decode()
		if err != nil {
			log.Print(err) // The payload does not fit its dialect.
			continue
		}
		if adsb, ok := message.(*uat978.Adsb); ok && adsb.PressureAltitude.Valid {
			fmt.Println(adsb.PressureAltitude.Value) // 4500, because altitudes have steps of 25 ft.
		}
	}
	if err := scanner.Err(); err != nil {
		log.Fatal(err)
	}
}
