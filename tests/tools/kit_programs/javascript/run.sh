#!/bin/sh
# Usage: sh run.sh KIT_DIR ADSB.uat UPLINKS.uat
exec node "$(dirname "$0")/benchmark.js" "$@"
