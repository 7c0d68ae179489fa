#!/bin/sh
# Usage: sh run.sh KIT_DIR ADSB.uat UPLINKS.uat
# Prints the nanoseconds to decode one uplink, and to encode one ADS-B message, with the Go kit.
set -e
source=$(cd "$(dirname "$0")" && pwd)/main.go
go build -C "$1" -buildvcs=false -o bin/benchmark "$source"
exec "$1/bin/benchmark" "$2" "$3"
