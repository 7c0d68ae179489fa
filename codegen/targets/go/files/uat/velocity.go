package uat

import (
	"math"
	"math/big"
)

// SpeedOf gives knots.
func SpeedOf(north, east int) float64 { return speed(float64(north), float64(east)) }

// TrackOf gives degrees, and NaN at 0 kt.
func TrackOf(north, east int) float64 { return track(float64(north), float64(east)) }

func speedOf(north, east int) optional[float64] { return present(SpeedOf(north, east)) }

func trackOf(north, east int) optional[float64] {
	return optional[float64]{TrackOf(north, east), north != 0 || east != 0}
}

func speed(north, east float64) float64 { return hundredths(math.Sqrt(north*north + east*east)) }

func track(north, east float64) float64 {
	if north == 0 && east == 0 {
		return math.NaN()
	}
	return hundredths(math.Mod(math.Atan2(east, north)*180/math.Pi+360, 360))
}

func hundredths(value float64) float64 { return math.Floor(value*100+0.5) / 100 }

func northOf(speed, track float64) float64 { return speed * series(track, 0) }
func eastOf(speed, track float64) float64  { return speed * series(track, 1) }

// series gives the cosine (from power 0) or the sine (from power 1). Those of package math can be
// off in the last bit, and at 60° that decides which way half a knot is rounded.
func series(degrees float64, power int) float64 {
	wide := func(number float64) *big.Float { return big.NewFloat(number).SetPrec(96) }
	angle := degrees * (math.Pi / 180)
	term, sum := wide(pick(power == 0, 1, angle)), wide(0)
	for ; power < 60; power += 2 {
		sum.Add(sum, term)
		term.Mul(term, wide(angle)).Mul(term, wide(-angle)).Quo(term, wide(float64((power+1)*(power+2))))
	}
	result, _ := sum.Float64()
	return result
}

func speedGap(north, east, knots float64) float64 { return math.Abs(speed(north, east) - knots) }

// trackGap goes the shorter way round. At 0 kt it is NaN.
func trackGap(north, east, degrees float64) float64 {
	gap := math.Abs(track(north, east) - degrees)
	return min(gap, 360-gap)
}
