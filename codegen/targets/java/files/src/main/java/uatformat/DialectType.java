package uatformat;

import java.util.Optional;

/**
 * The type of a member of a {@link DialectStruct}. It converts the member's <i>stored form</i>, which
 * is compared by value, to and from the Java type {@code T} and the values of a {@link DialectContext}.
 * No method is called for an absent value.
 */
abstract class DialectType<T> {
    /** Returns whether a decoded value has this type. */
    abstract boolean accepts(Object value);

    /** Converts a stored form to the result of a getter. */
    abstract T load(Object stored);

    /** Converts the argument of a setter to its stored form. */
    Object store(Object given) {
        return given;
    }

    /** Converts a decoded value to its stored form, or fails if it has another type. */
    Object fromValue(DialectContext context, Object value) {
        if (accepts(value)) {
            return convert(context, value);
        }
        context.fail("{} does not fit the type of its Java member", value);
        return null;
    }

    /** Converts a decoded value that this type accepts to its stored form. */
    Object convert(DialectContext context, Object value) {
        return store(value);
    }

    /** Converts a stored form to a value for the encoder. */
    Object toValue(DialectContext context, Object stored) {
        return stored;
    }

    /** Converts a stored form to the form that it has in a record. */
    Object show(Object stored) {
        return Dialect.exported(stored);
    }

    /** Implements a getter. */
    Optional<T> get(DialectStruct owner, String key) {
        return Optional.ofNullable(owner.members.get(key)).map(this::load);
    }

    /** Implements a setter. */
    void set(DialectStruct owner, String key, Object given) {
        owner.decodedResults.remove(key);
        if (given == null) {
            owner.members.remove(key);
            return;
        }
        if (owner.type.isUnion) {
            owner.members.clear();
        }
        owner.members.put(key, store(given));
    }
}
