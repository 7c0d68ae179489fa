// Dump prints each packet of a stream as one line of JSON, and reports damage on standard error.
// It also reports there each payload that does not fit its dialect.
package main

import (
	"encoding/json"
	"log"
	"os"

	"uatformat/internal/dialect"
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

	output := json.NewEncoder(os.Stdout)
	scanner := uat978.NewScanner(file)
	count := 0
	for scanner.Scan() {
		packet, err := scanner.Packet()
		if err != nil {
			log.Print(err)
			continue
		}
		if err := output.Encode(packet); err != nil {
			log.Fatal(err)
		}
		count++
		if codec := dialect.Find(int(packet.Type)); codec != nil {
			if _, err := codec.Decode(packet.Payload, true); err != nil {
				log.Printf("packet %d: %s has no fields: %s: %s", count, packet.Type, err.Path, err.Reason)
			}
		}
	}
	if err := scanner.Err(); err != nil {
		log.Fatal(err)
	}
}
