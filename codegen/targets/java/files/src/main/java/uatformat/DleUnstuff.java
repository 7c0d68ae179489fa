package uatformat;

import io.kaitai.struct.CustomDecoder;
import java.io.ByteArrayOutputStream;

/** Removes the DLE bytes for the Kaitai parser {@link UatStream}, which has already checked them. */
final class DleUnstuff implements CustomDecoder {
    @Override
    public byte[] decode(byte[] stuffed) {
        var content = new ByteArrayOutputStream();
        for (int at = 0; at < stuffed.length; at++) {
            content.write(stuffed[stuffed[at] == Format.DLE ? ++at : at]);
        }
        return content.toByteArray();
    }
}
