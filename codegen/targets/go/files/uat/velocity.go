package uat

import "uatformat/uat978"

// SpeedOf returns the ground speed in knots.
//
// Deprecated: Use [uat978.SpeedOf].
func SpeedOf(north, east int) float64 { return uat978.SpeedOf(north, east) }

// TrackOf returns the true track in degrees, or NaN at 0 kt.
//
// Deprecated: Use [uat978.TrackOf].
func TrackOf(north, east int) float64 { return uat978.TrackOf(north, east) }
