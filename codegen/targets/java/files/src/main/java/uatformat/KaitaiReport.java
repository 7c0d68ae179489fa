package uatformat;

/**
 * The Kaitai parser's {@code UatReport}, as the deprecated methods see it. Their classes can
 * therefore be compiled and loaded without Kaitai's runtime.
 */
public interface KaitaiReport {
    /** Returns the number of the packet's type. */
    int packetType();

    /** Returns the time of applicability, in the unit of {@link Packet#toa()}. */
    int toa();

    /** Returns the time of reception, in the unit of {@link Packet#tor()}. */
    long tor();

    /** Returns the payload's bytes. */
    byte[] payload();

    /** Returns the report as a packet. */
    default Packet toPacket() {
        return new Packet(packetType(), toa(), (int) tor(), payload());
    }
}
