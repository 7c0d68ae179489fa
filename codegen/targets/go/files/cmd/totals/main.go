// Totals prints the number of ADS-B messages in a stream, and the sums of their pressure altitudes,
// NACp values and callsign lengths. It skips damage.
package main

import (
	"fmt"
	"log"
	"runtime"

	"uatformat/internal/input"
	"uatformat/uat978"
)

func main() {
	log.SetFlags(0)
	file, err := input.Open()
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()

	var count, altitudes, nacPs, callsigns int64
	var adsb uat978.Adsb
	scanner := uat978.NewScanner(file)
	for scanner.Scan() {
		packet, err := scanner.Packet()
		isAdsb := packet.Type == uat978.PacketTypeTraffic || packet.Type == uat978.PacketTypeOwnship
		if err != nil || !isAdsb {
			continue
		}
		if err := adsb.UnmarshalBinary(packet.Payload); err != nil {
			log.Fatal(err)
		}
		// This program is also a benchmark, so the unused fields must not be optimized away.
		runtime.KeepAlive(&adsb)

		// Decoding leaves the Value of an absent field at zero.
		count++
		altitudes += int64(adsb.PressureAltitude.Value)
		nacPs += int64(adsb.NacP.Value)
		callsigns += int64(len(adsb.Callsign.Value))
	}
	if err := scanner.Err(); err != nil {
		log.Fatal(err)
	}
	fmt.Println(count, altitudes, nacPs, callsigns)
}
