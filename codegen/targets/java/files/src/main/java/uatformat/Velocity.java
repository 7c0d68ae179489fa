package uatformat;

/** Speed in knots and track in degrees, from the velocity's components. */
public final class Velocity {
    public static double speedOf(int north, int east) {
        return speed(north, east);
    }

    /** Null at 0 kt. */
    public static Double trackOf(int north, int east) {
        return north == 0 && east == 0 ? null : track(north, east);
    }

    static double northOf(double speed, double track) {
        return speed * StrictMath.cos(Math.toRadians(track));
    }

    static double eastOf(double speed, double track) {
        return speed * StrictMath.sin(Math.toRadians(track));
    }

    static double speedGap(double north, double east, double speed) {
        return Math.abs(speed(north, east) - speed);
    }

    /** The shorter way round. */
    static double trackGap(double north, double east, double track) {
        double gap = Math.abs(track(north, east) - track);
        return north == 0 && east == 0 ? Double.NaN : Math.min(gap, 360 - gap);
    }

    private static double speed(double north, double east) {
        return hundredths(Math.sqrt(north * north + east * east));
    }

    private static double track(double north, double east) {
        double degrees = Math.toDegrees(Math.atan2(east, north));
        return hundredths(degrees < 0 ? degrees + 360 : degrees);
    }

    private static double hundredths(double value) {
        return Math.floor(value * 100 + 0.5) / 100;
    }
}
