// Measures how long the Go kit takes to decode an uplink and to encode an ADS-B message.
package main

import (
	"bytes"
	"fmt"
	"log"
	"math"
	"os"
	"runtime"
	"time"

	"uatformat/uat978"
)

const maxMessages = 20000

func main() {
	adsbWire, uplinkWire := must(os.ReadFile(os.Args[1])), must(os.ReadFile(os.Args[2]))

	decoding := fastest(func() (count int) {
		for scanner := uat978.NewScanner(bytes.NewReader(uplinkWire)); scanner.Scan(); {
			if uplink, ok := must(must(scanner.Packet()).Decode()).(*uat978.Uplink); ok {
				runtime.KeepAlive(uplink)
				count++
			}
		}
		return count
	})

	var messages []uat978.Adsb
	scanner := uat978.NewScanner(bytes.NewReader(adsbWire))
	for len(messages) < maxMessages && scanner.Scan() {
		if adsb, ok := must(must(scanner.Packet()).Decode()).(*uat978.Adsb); ok {
			if _, err := adsb.MarshalBinary(); err == nil {
				messages = append(messages, *adsb)
			}
		}
	}
	var wire []byte
	packet := uat978.Packet{Type: uat978.PacketTypeTraffic, Tor: uat978.NoTor}
	encoding := fastest(func() int {
		for index := range messages {
			packet.Payload = must(messages[index].AppendBinary(packet.Payload[:0]))
			wire = must(packet.AppendBinary(wire[:0]))
		}
		return len(messages)
	})
	fmt.Printf("%.0f %.0f\n", decoding, encoding)
}

// fastest returns the nanoseconds per item in the best of five rounds, after one for warm-up.
func fastest(round func() int) float64 {
	round()
	best := math.Inf(1)
	for range 5 {
		start := time.Now()
		count := round()
		best = min(best, float64(time.Since(start))/float64(count))
	}
	return best
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
