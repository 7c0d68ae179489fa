/**
 * Reads and writes the UAT (978 MHz ADS-B) serial report format.
 *
 * <p>{@link uatformat.PacketReader} reads packets from a stream. {@link uatformat.Adsb} and
 * {@link uatformat.Uplink} decode them, and {@link uatformat.Packets#decodePayload(byte[])} decodes
 * a bare payload.
 */
package uatformat;
