package uat978

import "math"

// SpeedOf returns the ground speed in knots, to two decimals, for velocities in knots.
func SpeedOf(north, east int) float64 { return speed(float64(north), float64(east)) }

// TrackOf returns the true track in degrees, to two decimals. It returns NaN at 0 kt.
func TrackOf(north, east int) float64 { return track(float64(north), float64(east)) }

func speedOf(north, east int) Optional[float64] { return Some(SpeedOf(north, east)) }

func trackOf(north, east int) Optional[float64] {
	return Optional[float64]{TrackOf(north, east), north != 0 || east != 0}
}

func speed(north, east float64) float64 { return hundredths(math.Sqrt(north*north + east*east)) }

func track(north, east float64) float64 {
	if north == 0 && east == 0 {
		return math.NaN()
	}
	degrees := math.Atan2(east, north)*180/math.Pi + 360
	return hundredths(degrees - pick(degrees >= 360, 360.0, 0))
}

func hundredths(value float64) float64 { return math.Floor(float64(value*100)+0.5) / 100 }

func northOf(speed, track float64) float64 { return speed * series(track, 0) }
func eastOf(speed, track float64) float64  { return speed * series(track, 1) }

// series returns the cosine (from power 0) or the sine (from power 1). The functions of package math
// can be wrong in the last bit, and at 60° that decides which way half a knot is rounded.
func series(degrees float64, power int) float64 {
	angle := degrees * (math.Pi / 180)
	term, sum := wide{pick(power == 0, 1, angle), 0}, wide{}
	for ; power < 60 && math.Abs(term.high) > 1e-30; power += 2 {
		sum = sum.plus(term)
		term = term.times(angle).times(-angle).over(float64((power + 1) * (power + 2)))
	}
	return sum.high
}

// wide is a double-double number: the exact sum of two floats, with twice the precision of one.
type wide struct{ high, low float64 }

func exactSum(a, b float64) wide {
	sum := a + b
	part := sum - a
	return wide{sum, (a - (sum - part)) + (b - part)}
}

func (w wide) plus(other wide) wide {
	sum := exactSum(w.high, other.high)
	return exactSum(sum.high, sum.low+w.low+other.low)
}

func (w wide) times(factor float64) wide {
	product := float64(w.high * factor)
	return exactSum(product, math.FMA(w.high, factor, -product)+w.low*factor)
}

func (w wide) over(divisor float64) wide {
	quotient := w.high / divisor
	return exactSum(quotient, (math.FMA(-quotient, divisor, w.high)+w.low)/divisor)
}

func speedGap(north, east, knots float64) float64 { return math.Abs(speed(north, east) - knots) }

// trackGap returns the smaller angle between the two directions, or NaN at 0 kt.
func trackGap(north, east, degrees float64) float64 {
	gap := math.Abs(track(north, east) - degrees)
	return min(gap, 360-gap)
}
