#!/bin/sh
# Usage: sh run.sh KIT_DIR ADSB.uat UPLINKS.uat
# Prints the nanoseconds to decode one uplink, and to encode one ADS-B message.
set -e
classes=$1/target/classes
make -s -C "$1" target/core-built
javac -J-XX:TieredStopAtLevel=1 -cp "$classes" -d "$1/target/benchmark" "$(dirname "$0")/Benchmark.java"
java -XX:+UseSerialGC -cp "$classes:$1/target/benchmark" Benchmark "$2" "$3"
