package uatformat;

import static uatformat.Frames.*;

import java.util.Optional;

/** A gridded block's edges, in degrees. */
public record BlockBounds(double west, double south, double east, double north) {
    /** Empty for a reserved scale, or a block beyond a pole. */
    public static Optional<BlockBounds> of(int blockNumber, int scale, boolean southern) {
        if (blockNumber < 0 || scale < 0 || scale >= SCALE_FACTORS.length) return Optional.empty();
        int ring = blockNumber / BLOCKS_PER_RING, column = blockNumber % BLOCKS_PER_RING;
        int widening = blockNumber >= FIRST_WIDE_BLOCK ? WIDE_FACTOR : 1;
        int west = ((column - column % widening) * BLOCK_WIDTH + 180 * 60) % (360 * 60) - 180 * 60;
        int north = (southern ? -ring : ring + 1) * BLOCK_HEIGHT;
        int south = north - BLOCK_HEIGHT * SCALE_FACTORS[scale];
        int east = west + BLOCK_WIDTH * SCALE_FACTORS[scale] * widening;
        if (north > 90 * 60 || south < -90 * 60) return Optional.empty();
        return Optional.of(new BlockBounds(west / 60.0, south / 60.0, east / 60.0, north / 60.0));
    }
}
