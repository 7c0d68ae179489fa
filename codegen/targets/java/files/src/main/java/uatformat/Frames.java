package uatformat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the frames of a Kaitai report.
 *
 * @deprecated Use {@link Uplink#of(Packet)} and {@link Uplink#frames()}.
 */
@Deprecated
public final class Frames {
    private Frames() {}

    /** Returns an uplink's frames, or nothing for any other report. */
    public static Optional<List<Frame>> of(UatReport report) {
        return Uplink.of(report.toPacket()).map(uplink -> new ArrayList<>(uplink.frames()));
    }
}
