package uatformat;

import static uatformat.FrameReaders.BLOCKS_PER_RING;
import static uatformat.FrameReaders.BLOCK_HEIGHT;
import static uatformat.FrameReaders.BLOCK_WIDTH;
import static uatformat.FrameReaders.FIRST_WIDE_BLOCK;
import static uatformat.FrameReaders.SCALE_FACTORS;
import static uatformat.FrameReaders.WIDE_FACTOR;

import java.util.Optional;

/**
 * The edges of a block of a gridded product.
 *
 * @param west the western longitude, in degrees east
 * @param south the southern latitude, in degrees north
 * @param east the eastern longitude, in degrees east
 * @param north the northern latitude, in degrees north
 */
public record BlockBounds(double west, double south, double east, double north) {
    /** Returns a frame's block, or nothing if the scale is reserved or the block lies beyond a pole. */
    public static Optional<BlockBounds> of(int blockNumber, int scale, boolean southern) {
        if (blockNumber < 0 || scale < 0 || scale >= SCALE_FACTORS.length) {
            return Optional.empty();
        }
        // These angles are in minutes of arc.
        int ring = blockNumber / BLOCKS_PER_RING;
        int column = blockNumber % BLOCKS_PER_RING;
        int widening = blockNumber >= FIRST_WIDE_BLOCK ? WIDE_FACTOR : 1;
        int west = ((column - column % widening) * BLOCK_WIDTH + 180 * 60) % (360 * 60) - 180 * 60;
        int north = (southern ? -ring : ring + 1) * BLOCK_HEIGHT;
        int south = north - BLOCK_HEIGHT * SCALE_FACTORS[scale];
        int east = west + BLOCK_WIDTH * SCALE_FACTORS[scale] * widening;
        if (north > 90 * 60 || south < -90 * 60) {
            return Optional.empty();
        }
        return Optional.of(new BlockBounds(west / 60.0, south / 60.0, east / 60.0, north / 60.0));
    }
}
