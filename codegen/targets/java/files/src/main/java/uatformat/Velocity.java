package uatformat;

/** Computes speed and track from the components of a velocity, rounded to hundredths. */
public final class Velocity {
    /** Creates an instance, which has no state. */
    public Velocity() {}

    /** Returns the speed in knots, for components in knots. */
    public static double speedOf(int north, int east) {
        return Polar.speedOf(north, east);
    }

    /** Returns the track in degrees clockwise from north, or null if the speed is zero. */
    public static Double trackOf(int north, int east) {
        double track = Polar.trackOf(north, east);
        return Double.isNaN(track) ? null : track;
    }
}
