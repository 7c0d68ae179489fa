package uatformat;

import static uatformat.Format.*;

import io.kaitai.struct.ByteBufferKaitaiStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/** Finds packets in chunks of wire bytes. Damage is told once a stretch, by kind and offset. */
public final class Framer implements AutoCloseable {
    private final Consumer<UatReport> onReport;
    private final ObjLongConsumer<String> onDamage;
    private final byte[] content = new byte[LARGEST_SIZE];
    private int size;
    private byte previous;
    private long offset, start;
    private boolean isInside, isEscaped, isDoubtful, isOverlong, isDamaged;

    public Framer(Consumer<UatReport> onReport, ObjLongConsumer<String> onDamage) {
        this.onReport = onReport;
        this.onDamage = onDamage;
    }

    /** As the constructor, with a typed kind of damage. */
    public static Framer of(Consumer<UatReport> onReport, ObjLongConsumer<DamageKind> onDamage) {
        return new Framer(
            onReport, (kind, offset) -> onDamage.accept(DamageKind.valueOf(kind.toUpperCase(Locale.ROOT)), offset));
    }

    public void feed(byte[] bytes) {
        for (byte next : bytes) {
            take(next);
            previous = next;
            offset++;
        }
    }

    @Override
    public void close() {
        if (isInside) fail("truncated");
    }

    private void take(byte next) {
        if (isEscaped) {
            isEscaped = false;
            if (next == STX || next == ETX || next == DLE) append(next);
            else fail("escape");
        } else if (next == STX) {
            isDoubtful = isInside ? !isOverlong : previous == DLE;
            close();
            size = 0;
            start = offset;
            isInside = true;
            isOverlong = false;
        } else if (!isInside) {
            start = offset;
            fail("noise");
        } else if (next == DLE) isEscaped = true;
        else if (next == ETX) end();
        else append(next);
    }

    private void append(byte next) {
        if (size == LARGEST_SIZE) {
            fail("length");
            isInside = isOverlong = true;
            size = FIXED_SIZES[0] + 1;
            System.arraycopy(content, LARGEST_SIZE - size, content, 0, size);
        }
        content[size++] = next;
    }

    private void end() {
        UatReport report = isOverlong ? fail("length") : parse(0, isDoubtful);
        // An ETX that turned into a DLE hides the next packet at the end of this one.
        for (int fixed : FIXED_SIZES) {
            if (report == null && size > fixed && content[size - fixed - 1] == STX) {
                report = parse(size - fixed, true);
            }
        }
        if (report == null) return;
        isInside = isDamaged = false;
        onReport.accept(report);
    }

    private UatReport parse(int from, boolean needsFixedLength) {
        if (size - from < SMALLEST_SIZE || !isValidLength(content[from] & 0xFF, size - from - SMALLEST_SIZE)) {
            return fail("length");
        }
        if (needsFixedLength && Arrays.stream(FIXED_TYPES).noneMatch(type -> type == content[from])) {
            return fail("noise");
        }
        int sum = 0;
        for (int at = from; at < size; at++) sum ^= content[at];
        if (sum != 0) return fail("checksum");
        return new UatReport(new ByteBufferKaitaiStream(Arrays.copyOfRange(content, from, size)));
    }

    private UatReport fail(String kind) {
        if (!isDamaged) onDamage.accept(kind, start);
        isDamaged = true;
        isInside = isEscaped = false;
        return null;
    }
}
