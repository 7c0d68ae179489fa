#!/bin/sh
# Usage: sh sizes.sh KIT_DIR
#
# Prints the flash size (code, constants and initialized data) of the C kit on a Cortex-M4, in bytes.
# The reader is the push framer with uat_read_adsb, and the writer is uat_write_adsb with uat_encode.
# The first number is the kit's own code. The second adds libgcc's helpers, which are mostly
# double-precision arithmetic. The kit does not use libm. Neither number includes memset and memcpy,
# which a compiler may call from any C program.
set -eu
flags="-std=c99 -Os -mcpu=cortex-m4 -mthumb -mfloat-abi=soft -ffreestanding"
flags="$flags -ffunction-sections -fdata-sections"
kit=$1
mkdir -p "$kit/build"
arm-none-eabi-gcc $flags -I "$kit" -c "$(dirname "$0")/sizes.c" -o "$kit/build/sizes.o"

# Links one entry point, with any libraries that follow it, and prints its size.
size_of() {
    entry=$1
    shift
    arm-none-eabi-gcc $flags -nostdlib -Wl,--gc-sections,--unresolved-symbols=ignore-all \
        -e "$entry" "$kit/build/sizes.o" "$@" -o "$kit/build/sizes.elf"
    arm-none-eabi-size "$kit/build/sizes.elf" | awk 'NR == 2 { print $1 + $2 }'
}

echo "reader: $(size_of receive) bytes, or $(size_of receive -lgcc) with libgcc"
echo "writer: $(size_of send) bytes, or $(size_of send -lgcc) with libgcc"
echo "flags: $flags"
