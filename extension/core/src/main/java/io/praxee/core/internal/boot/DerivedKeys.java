package io.praxee.core.internal.boot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Mode;
import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.support.Log;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.plugin.Keys;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The application's keys: HMAC-SHA256 of each purpose, under each secret. */
final class DerivedKeys implements Keys {
  private static final int SHORTEST = 32;

  /** The secrets under {@code praxee}. */
  record Secrets(
      @Doc("What keys are derived from: 32 or more random characters, the same on every node.")
          Optional<String> secret,
      @Doc("Earlier secrets, which still open what they sealed.")
          @Default("[]")
          @io.praxee.Settings.Secret
          List<String> oldSecrets) {}

  private final List<String> secrets = new ArrayList<>();
  private final Mode mode;

  DerivedKeys(Configuration configuration, Mode mode, Mistakes mistakes) {
    this.mode = mode;
    Secrets configured = configuration.read("praxee", Secrets.class);
    configured
        .secret()
        .filter(secret -> !secret.isBlank())
        .ifPresent(
            secret -> {
              if (secret.length() < SHORTEST && mode == Mode.PRODUCTION) {
                mistakes.add(
                    "praxee.secret",
                    "it has fewer than "
                        + SHORTEST
                        + " characters, and so could be guessed. Use the output of `openssl rand -hex 32`.");
              }
              secrets.add(secret);
              configured.oldSecrets().stream().filter(old -> !old.isBlank()).forEach(secrets::add);
            });
  }

  @Override
  public synchronized List<byte[]> derive(String purpose) {
    if (secrets.isEmpty() && mode == Mode.DEVELOPMENT) {
      byte[] random = new byte[SHORTEST];
      new SecureRandom().nextBytes(random);
      secrets.add(HexFormat.of().formatHex(random));
      Log.PRAXEE.info(
          "praxee.secret is not set, so development mode has made one. What it signs, such as a login, lasts until the next deployment.");
    }
    return secrets.stream().map(secret -> key(secret, purpose)).toList();
  }

  private static byte[] key(String secret, String purpose) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
      return mac.doFinal(("praxee key 1: " + purpose).getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has HMAC-SHA256.", e);
    }
  }
}
