package io.praxee.web.internal.cookies;

import io.praxee.web.CookieOptions;
import io.praxee.web.Cookies;
import io.praxee.web.internal.text.Encodings;
import io.praxee.web.internal.text.JsonValues;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Cookies that scripts and other programs can share: percent-encoded text, or JSON where the value
 * is no text.
 */
public final class PlainCookies implements Cookies {
  static final String REMEDY =
      "Store less, or keep the value on the server and its id in the cookie.";

  private final Supplier<CookieJar> jar;
  private final JsonValues json;

  public PlainCookies(Supplier<CookieJar> jar, JsonValues json) {
    this.jar = jar;
    this.json = json;
  }

  @Override
  public <T> Optional<T> get(String name, Class<T> type) {
    return jar.get().values(name).stream()
        .findFirst()
        .map(value -> Encodings.percentDecode(Encodings.meant(value)))
        .flatMap(text -> read(text, type));
  }

  private <T> Optional<T> read(String text, Class<T> type) {
    return type == String.class
        ? Optional.of(type.cast(text))
        : json.parse(text)
            .flatMap(value -> json.as(value, type))
            .or(() -> json.as(json.of(text), type));
  }

  @Override
  public void set(String name, Object value, CookieOptions options) {
    JsonValue converted = json.of(value);
    String text =
        converted instanceof JsonString string ? string.getString() : converted.toString();
    String encoded = Encodings.percentEncode(text, "%\",;\\+");
    CookieJar current = jar.get();
    current.check(name, encoded, options, current.maxSize(), REMEDY);
    current.set(name, encoded, options);
  }

  @Override
  public void delete(String name, CookieOptions options) {
    jar.get().delete(name, options);
  }
}
