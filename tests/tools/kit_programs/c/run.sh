#!/bin/sh
# Usage: sh run.sh KIT_DIR ADSB.uat UPLINKS.uat
# Prints the nanoseconds to read one uplink with its frames, and to encode one ADS-B message.
set -eu
mkdir -p "$1/build"
cc -std=c99 -O2 -I "$1" "$(dirname "$0")/timings.c" -o "$1/build/timings"
"$1/build/timings" "$2" "$3"
