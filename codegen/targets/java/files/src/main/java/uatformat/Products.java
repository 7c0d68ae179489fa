package uatformat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What the schemas of frames leave to hand-written code: text, runs and bitmaps. */
final class Products {
    private static final int BITS = 6;
    private static final char END = 0, NOTHING = 0x1a, SEPARATOR = 0x1e;

    /** Adds the text up to the next separator or the end, and tells whether it was a separator. */
    private static boolean readText(Cursor data, String alphabet, StringBuilder text) {
        while (data.hasBits(BITS)) {
            char character = alphabet.charAt(data.read(BITS));
            if (character == END || character == SEPARATOR) return character == SEPARATOR;
            if (character == '\t') text.append(" ".repeat(data.hasBits(BITS) ? data.read(BITS) : 0));
            else if (character != NOTHING) text.append(character);
        }
        return false;
    }

    static String dlacText(byte[] bytes, String alphabet) {
        var data = new Cursor(bytes);
        var text = new StringBuilder();
        while (readText(data, alphabet, text)) continue;
        return text.toString();
    }

    static String dlacWord(byte[] bytes, String alphabet) {
        String word = dlacText(bytes, alphabet);
        return word.isEmpty() ? null : word;
    }

    /** A record starts on a whole byte if zero bits lead up to one, else right after the last. */
    static List<String> dlacRecords(byte[] bytes, String alphabet) {
        var data = new Cursor(bytes);
        var records = new ArrayList<String>();
        for (boolean hasMore = true; hasMore; ) {
            var text = new StringBuilder();
            hasMore = readText(data, alphabet, text);
            if (!text.isEmpty()) records.add(text.toString());
            if (data.isPadded()) data.seek(data.position());
        }
        return records;
    }

    static List<String> addressesOf(List<Client> clients) {
        return clients.stream().map(Client::address).toList();
    }

    static int[] expandRuns(List<Run> runs, int across, int down) {
        int[] bins = runs.stream().flatMapToInt(run -> IntStream.range(0, run.numBins).map(n -> run.binValue)).toArray();
        if (bins.length == across * down) return bins;
        throw new Cursor.Malformed("the runs give " + bins.length + " bins, not " + across * down);
    }

    static int[] setBitNumbers(int firstBits, byte[] moreBits, int firstWidth) {
        var first = BitSet.valueOf(new long[] {firstBits}).stream();
        var more = BitSet.valueOf(moreBits).stream().map(bit -> firstWidth + bit);
        return IntStream.concat(first, more).map(bit -> bit + 1).toArray();
    }
}
