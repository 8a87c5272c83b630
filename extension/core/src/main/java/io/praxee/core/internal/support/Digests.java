package io.praxee.core.internal.support;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** SHA-256, as text that a header or a key can hold. */
public final class Digests {
  private Digests() {}

  public static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  /** Adds a text so that no two sequences of them give the same bytes. */
  public static void add(MessageDigest digest, String text) {
    digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
  }

  public static String finish(MessageDigest digest) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(digest.digest());
  }

  public static String of(String... texts) {
    MessageDigest digest = start();
    for (String text : texts) {
      add(digest, text);
    }
    return finish(digest);
  }

  public static String of(String label, byte[] content) {
    MessageDigest digest = start();
    add(digest, label);
    digest.update(content);
    return finish(digest);
  }
}
