package io.praxee.web.internal.session;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.web.CookieOptions;
import io.praxee.web.internal.cookies.CookieJar;
import io.praxee.web.internal.cookies.Seal;
import io.praxee.web.internal.text.JsonValues;
import jakarta.json.JsonValue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** The flash as one request sees it. It has a cookie of its own, and so starts no session. */
public final class RequestFlash {
  /** The settings under {@code praxee.web.flash}. */
  public record Settings(
      @Doc("The name of the flash's cookie.")
          @Default("praxee_flash")
          @Pattern(regexp = "[\\w.-]+", message = "expected letters, digits, _, . and -")
          String cookie,
      @Doc("The bytes of that cookie. With the session's it must fit the servers' header limits.")
          @Default("2560")
          @Min(256)
          int maxSize,
      @Doc("How long a flash waits for its request.") @Default("1h") Duration lifetime) {}

  private final Settings settings;
  private final Seal seal;
  private final JsonValues json;
  private final CookieJar jar;
  private final Map<String, JsonValue> visible = new LinkedHashMap<>();
  private Map<String, JsonValue> next = new LinkedHashMap<>();

  public RequestFlash(Settings settings, Seal seal, JsonValues json, CookieJar jar) {
    this.settings = settings;
    this.seal = seal;
    this.json = json;
    this.jar = jar;
    jar.open(settings.cookie(), seal)
        .flatMap(opened -> json.parseObject(opened.text()))
        .ifPresent(visible::putAll);
  }

  Map<String, JsonValue> visible() {
    return visible;
  }

  /** Makes values visible now and in the next request. */
  void carry(Map<String, JsonValue> values) {
    Map<String, JsonValue> more = new LinkedHashMap<>(next);
    more.putAll(values);
    jar.check(
        settings.cookie(),
        sealed(more),
        CookieOptions.DEFAULT,
        Math.min(settings.maxSize(), jar.maxSize()),
        "Keep the flash to short messages, or raise praxee.web.flash.max-size.");
    next = more;
    visible.putAll(values);
  }

  void now(String key, JsonValue value) {
    next.remove(key);
    visible.put(key, value);
  }

  public void commit() {
    if (!next.isEmpty()) {
      jar.set(settings.cookie(), sealed(next), CookieOptions.DEFAULT);
    } else if (jar.brought(settings.cookie())) {
      jar.delete(settings.cookie(), CookieOptions.DEFAULT);
    }
  }

  private String sealed(Map<String, JsonValue> values) {
    return seal.close(
        settings.cookie(), json.object(values).toString(), jar.now().plus(settings.lifetime()));
  }
}
