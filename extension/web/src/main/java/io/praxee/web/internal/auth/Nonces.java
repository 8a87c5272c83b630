package io.praxee.web.internal.auth;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.plugin.Keys;
import io.praxee.plugin.Store;
import io.praxee.web.internal.cookies.Seal;
import io.praxee.web.internal.text.Crypto;
import io.praxee.web.internal.text.Encodings;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nonces of the Digest scheme. They are signed, so only one that has been used needs storing.
 */
public final class Nonces {
  /** The settings under {@code praxee.web.digest}. */
  public record Settings(
      @Doc("The algorithms on offer, the preferred one first.")
          @Default("[\"SHA-256\", \"MD5\"]")
          @Size(min = 1)
          List<@Pattern(regexp = "SHA-256|MD5", message = "expected SHA-256 or MD5") String>
              algorithms,
      @Doc("How long a nonce is valid.") @Default("5m") Duration nonceLifetime) {}

  private static final String SPACE = "digest-nonces";
  private static final String VERSION = "1";

  private final Settings settings;
  private final Seal seal;
  private final Store store;
  private final Clock clock;

  public Nonces(Settings settings, Keys keys, Store store, Clock clock) {
    this.settings = settings;
    this.seal = Seal.signing(keys, "digest nonces");
    this.store = store;
    this.clock = clock;
  }

  List<String> algorithms() {
    return settings.algorithms();
  }

  String issue(String realm) {
    return seal.close(
        realm, Encodings.base64(Crypto.random(12)), clock.instant().plus(settings.nonceLifetime()));
  }

  /**
   * Tells whether the nonce is ours and fresh, and has not been used with that count on any node.
   */
  boolean use(String realm, String nonce, long count) {
    String key = seal.open(realm, nonce, clock.instant()).map(Seal.Opened::text).orElse(null);
    while (key != null) {
      String before = store.get(SPACE, key).map(Store.Entry::value).orElse(null);
      String after = afterUse(before, count);
      if (after == null) {
        return false;
      }
      // Each lost race has used another count of this nonce.
      if (store.replace(SPACE, key, before, after, settings.nonceLifetime().multipliedBy(2))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps the highest count, and a bit for each of the 64 up to it, since parallel requests
   * overtake each other. Returns null for a count that was used, or is too old to tell.
   */
  static @Nullable String afterUse(@Nullable String before, long count) {
    String[] parts = (before == null ? VERSION + " 0 1" : before).split(" ", -1);
    if (!parts[0].equals(VERSION)) {
      return null;
    }
    long highest = Long.parseLong(parts[1]);
    long seen = Long.parseLong(parts[2]);
    long distance = Math.abs(count - highest);
    if (count > highest) {
      return VERSION + " " + count + " " + (distance < Long.SIZE ? (seen << distance) | 1 : 1);
    }
    return distance >= Long.SIZE || (seen & (1L << distance)) != 0
        ? null
        : VERSION + " " + highest + " " + (seen | (1L << distance));
  }
}
