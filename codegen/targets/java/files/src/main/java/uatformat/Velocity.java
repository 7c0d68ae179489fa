package uatformat;

/** Speed in knots and track in degrees, from the velocity's components. */
public final class Velocity {
    public static double speedOf(int north, int east) {
        return hundredths(Math.sqrt(north * north + east * east));
    }

    /** Null at 0 kt. */
    public static Double trackOf(int north, int east) {
        if (north == 0 && east == 0) return null;
        double degrees = Math.toDegrees(Math.atan2(east, north));
        return hundredths(degrees < 0 ? degrees + 360 : degrees);
    }

    private static double hundredths(double value) {
        return Math.floor(value * 100 + 0.5) / 100;
    }
}
