package uatformat;

/** What a stream of wire bytes contains: a valid {@link Packet}, or {@link Damage}. */
public sealed interface PacketEvent permits Packet, Damage {}
