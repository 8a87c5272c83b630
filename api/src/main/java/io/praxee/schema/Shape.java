package io.praxee.schema;

import io.praxee.Delimited;
import io.praxee.Doc;
import io.praxee.Input;
import io.praxee.Requires;
import io.praxee.Upload;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The structure of a value. Every use of a {@link Struct} or a {@link Union} shares one instance,
 * which may contain itself: compare them by identity, and remember those that a walk has seen.
 */
public sealed interface Shape {
  /** A single text, number or truth value. */
  non-sealed interface Scalar extends Shape {
    /** Returns the Java type, boxed. */
    Class<?> type();

    /** Returns what it is in JSON. */
    Kind kind();

    /** Returns its OpenAPI format, such as {@code int32}, {@code date-time} or {@code uuid}. */
    Optional<String> format();

    /** Returns the texts of an enum's constants. It is empty for other types. */
    List<String> values();

    /** Returns a text that can be read, where one is known. Constraints may still refuse it. */
    Optional<String> example();

    /** Converts a text, without constraints. It is empty if the text is no such value. */
    Optional<Object> parse(String text);

    /** Returns the text of a value of {@link #type()}. */
    String text(Object value);

    /** The JSON types of scalars. */
    enum Kind {
      /** A string. */
      STRING,
      /** A number with no fraction. */
      INTEGER,
      /** Any number. */
      NUMBER,
      /** True or false. */
      BOOLEAN
    }
  }

  /** A list, set, array or stream. */
  non-sealed interface Sequence extends Shape {
    /** Returns the schema of each item. */
    Schema items();

    /** Tells whether it is a set. */
    boolean unique();

    /** Returns what separates the items where they come as one text; see {@link Delimited}. */
    Optional<String> delimiter();
  }

  /** A map: an object with any keys. */
  non-sealed interface Dictionary extends Shape {
    /** Returns the schema of each key, whose shape is a {@link Scalar}. */
    Schema keys();

    /** Returns the schema of each value. */
    Schema values();
  }

  /**
   * A record or a bean: an object with known attributes. One Java type has a further struct for
   * each representation that it inherits from as a payload.
   */
  non-sealed interface Struct extends Shape {
    /** Returns the Java class. */
    Class<?> type();

    /** Returns its simple name with those of its type arguments, as in {@code PageOfPost}. */
    String name();

    /** Returns its {@link Doc}, or empty text. */
    String description();

    /** Returns the attributes in the order in which they are written. */
    List<Attribute> attributes();

    /** Returns the names that a payload may hold to no effect, as its representation has them. */
    Set<String> ignoredNames();

    /** Returns the rules across its attributes. */
    List<Requires> rules();

    /**
     * Makes an instance, with no validation.
     *
     * @param values one for each of {@link #attributes()}, with a {@code List} for a sequence and
     *     no {@code Optional}; null gives null, zero, or an empty optional or sequence, as the type
     *     allows
     * @throws IllegalStateException if the class has no constructor that Praxee can call
     */
    Object create(List<? extends @Nullable Object> values);
  }

  /** A sealed type: one of several structs, with one more attribute that says which. */
  non-sealed interface Union extends Shape {
    /** Returns the Java class. */
    Class<?> type();

    /** Returns its simple name with those of its type arguments. */
    String name();

    /** Returns its {@link Doc}, or empty text. */
    String description();

    /** Returns the name of the attribute that tells the variants apart. They do not list it. */
    String discriminator();

    /** Returns the variants by their value of the discriminator. */
    Map<String, Struct> variants();
  }

  /** An {@link Upload}, or a payload that is taken as raw bytes. */
  non-sealed interface File extends Shape {}

  /** A value of which nothing is known: {@code Object}, {@link Input}, or one left to JSON-B. */
  non-sealed interface Any extends Shape {
    /** Returns the Java type. */
    Type type();
  }
}
