package uatformat;

/** Converts between a velocity's components and its speed and track, in knots and degrees. */
final class Polar {
    private static final int STEPS = 64;

    /** The arctangent of each multiple of 1 / STEPS from 0 to 1, in radians. */
    private static final double[] ARCTANGENTS = new double[STEPS + 1];

    static {
        for (int step = 0; step <= STEPS; step++) {
            ARCTANGENTS[step] = StrictMath.atan((double) step / STEPS);
        }
    }

    private Polar() {}

    static double speedOf(double north, double east) {
        return hundredths(Math.sqrt(north * north + east * east));
    }

    /** Returns NaN if the speed is zero. */
    static double trackOf(double north, double east) {
        if (north == 0 && east == 0) {
            return Double.NaN;
        }
        // Math.atan2 is a slow native call in Java 17. It is needed only where the estimate is so
        // close to a tie that its error could change the rounded result.
        double degrees = degrees(estimateAtan2(east, north));
        if (Math.abs(degrees * 100 - Math.rint(degrees * 100)) > 0.5 - 1e-6) {
            degrees = degrees(Math.atan2(east, north));
        }
        return hundredths(degrees);
    }

    static double northOf(double speed, double track) {
        return speed * StrictMath.cos(Math.toRadians(track));
    }

    static double eastOf(double speed, double track) {
        return speed * StrictMath.sin(Math.toRadians(track));
    }

    static double speedGap(double north, double east, double speed) {
        return Math.abs(speedOf(north, east) - speed);
    }

    /** Returns the smaller angle between the components' track and the given one. */
    static double trackGap(double north, double east, double track) {
        double gap = Math.abs(trackOf(north, east) - track);
        return Math.min(gap, 360 - gap);
    }

    /** Returns atan2(y, x) within 1e-11, from the nearest table entry and a short series. */
    private static double estimateAtan2(double y, double x) {
        boolean isSteep = Math.abs(y) > Math.abs(x);
        double ratio = Math.abs(isSteep ? x / y : y / x);
        int step = (int) (ratio * STEPS + 0.5);
        double nearest = (double) step / STEPS;
        double rest = (ratio - nearest) / (1 + ratio * nearest);
        double angle = ARCTANGENTS[step] + rest - rest * rest * rest * (1.0 / 3);
        if (isSteep) {
            angle = Math.PI / 2 - angle;
        }
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    private static double degrees(double radians) {
        double degrees = Math.toDegrees(radians);
        return degrees < 0 ? degrees + 360 : degrees;
    }

    private static double hundredths(double value) {
        return Math.floor(value * 100 + 0.5) / 100;
    }
}
