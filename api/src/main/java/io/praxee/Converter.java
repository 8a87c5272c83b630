package io.praxee;

import java.util.Optional;

/**
 * Reads and writes a type that is a single piece of text on the wire. A CDI bean that implements it
 * applies to every parameter and attribute of that type. It must be thread-safe.
 *
 * <pre>{@code
 * @ApplicationScoped
 * public class Isbns implements Converter<Isbn> {
 *   public Isbn parse(String text) { return Isbn.parse(text); }
 *   public String format(Isbn value) { return value.digits(); }
 * }
 * }</pre>
 *
 * @param <T> the type
 */
public interface Converter<T> {
  /** Returns the value. Any runtime exception refuses the text; its message is not sent. */
  T parse(String text);

  /** Returns the text. */
  String format(T value);

  /** Says what a refused text should have been, as in {@code an ISBN such as 978-0-306-40615-7}. */
  default Optional<String> expected() {
    return Optional.empty();
  }
}
