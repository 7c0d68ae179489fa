package uatformat;

import io.kaitai.struct.CustomDecoder;
import java.io.ByteArrayOutputStream;

/** The custom process of uat_stream.ksy. The schema has checked the escapes before it runs. */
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
