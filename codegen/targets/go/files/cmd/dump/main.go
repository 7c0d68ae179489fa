// Dump prints each packet of a stream as one line of JSON, and reports damage on standard error.
package main

import (
	"encoding/json"
	"log"
	"os"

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
	for scanner.Scan() {
		if packet, err := scanner.Packet(); err != nil {
			log.Print(err)
		} else if err := output.Encode(packet); err != nil {
			log.Fatal(err)
		}
	}
	if err := scanner.Err(); err != nil {
		log.Fatal(err)
	}
}
