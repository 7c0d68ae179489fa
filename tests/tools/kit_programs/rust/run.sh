#!/bin/sh
# Usage: run.sh KIT_DIR ADSB.uat UPLINKS.uat
# Prints the nanoseconds per uplink decoded, and per ADS-B message encoded.
set -e
release=$1/target/release
cargo build --quiet --release --lib --no-default-features --features std \
    --manifest-path "$1/Cargo.toml" --target-dir "$1/target"
rustc --edition 2021 -C opt-level=3 --extern "uatformat=$release/libuatformat.rlib" \
    -o "$release/measure" "$(dirname "$0")/measure.rs"
"$release/measure" "$2" "$3"
