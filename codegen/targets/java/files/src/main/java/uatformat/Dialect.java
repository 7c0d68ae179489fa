package uatformat;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads and writes the payload of one dialect. A generated subclass has the dialect's functions. */
abstract class Dialect {
    final int packetType;

    /** The only key of a record that has its whole tree under one key, or else null. */
    private final String treeKey;

    /** The record keys that the dialect has and ADS-B lacks. */
    final Set<String> ownKeys;

    Dialect(int packetType, String treeKey, String... ownKeys) {
        this.packetType = packetType;
        this.treeKey = treeKey;
        this.ownKeys = Set.of(ownKeys);
    }

    /** Returns the dialect of a packet type, or null if there is none. */
    static Dialect of(int packetType) {
        for (Dialect dialect : Dialects.ALL) {
            if (dialect.packetType == packetType) {
                return dialect;
            }
        }
        return null;
    }

    /** Returns a map of the record's keys. With {@code named}, enums and hex numbers are text. */
    abstract Object decode(DialectContext context, Object payload, boolean named);

    /** Returns the payload's bytes, and may change the record. */
    abstract Object encode(DialectContext context, Object record);

    /** Decodes a payload into the keys and values of uatformat's records. */
    Map<String, Object> readRecord(byte[] payload) throws DialectException {
        return DialectValues.map(exported(read(payload, true)));
    }

    /** Decodes a packet into the dialect's class, or returns nothing if its type or payload does not fit. */
    <T> Optional<T> readStruct(Packet packet, DialectType<T> type) {
        if (packet.packetType() != packetType) {
            return Optional.empty();
        }
        try {
            return Optional.of(readStruct(packet.payload(), type));
        } catch (DialectException error) {
            return Optional.empty();
        }
    }

    <T> T readStruct(byte[] payload, DialectType<T> type) throws DialectException {
        Object record = read(payload, false);
        var context = new DialectContext();
        if (treeKey != null) {
            context.at(treeKey);
            record = context.get(record, treeKey);
        }
        Object stored = type.fromValue(context, record);
        context.check();
        return type.load(stored);
    }

    /** Encodes a map of runtime values, or throws a {@link RecordException}. */
    byte[] writeRecord(Object record) {
        var context = new DialectContext();
        Object payload = encode(context, record);
        refuseIfFailed(context);
        return (byte[]) payload;
    }

    byte[] writeStruct(DialectStruct struct) {
        var context = new DialectContext();
        context.at(treeKey == null ? "" : treeKey);
        Object value = struct.type.toValue(context, struct);
        refuseIfFailed(context);
        return writeRecord(treeKey == null ? value : new LinkedHashMap<>(Map.of(treeKey, value)));
    }

    /** Converts a runtime value to its form in a record: bytes become hex, and an integer a Long if it fits. */
    static Object exported(Object value) {
        if (value instanceof Map) {
            var copy = new LinkedHashMap<String, Object>();
            DialectValues.map(value).forEach((key, each) -> copy.put(key, exported(each)));
            return copy;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Dialect::exported).toList();
        }
        if (value instanceof BigInteger number && number.bitLength() < Long.SIZE) {
            return number.longValue();
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
    }

    private Object read(byte[] payload, boolean named) throws DialectException {
        var context = new DialectContext();
        Object record = decode(context, payload, named);
        context.check();
        return record;
    }

    private static void refuseIfFailed(DialectContext context) {
        try {
            context.check();
        } catch (DialectException error) {
            throw new RecordException(error.path(), error.reason());
        }
    }
}
