package uatformat;

/** The first fault of a stretch of damage. */
public enum DamageKind { NOISE, TRUNCATED, ESCAPE, LENGTH, CHECKSUM }
