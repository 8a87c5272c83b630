package io.praxee.sample.app.store;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Password hashes and tokens, by the JDK's algorithms. */
final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** 256 random bits. */
  static String random() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return text(bytes);
  }

  static String digest(String token) {
    try {
      return text(MessageDigest.getInstance("SHA-256").digest(bytes(token)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A hash that names its own cost and salt, so that the cost can be raised later. */
  static String hashPassword(String password, int iterations) {
    return hash(password, iterations, random());
  }

  static boolean matches(String password, String hash) {
    String[] parts = hash.split(":", -1);
    return MessageDigest.isEqual(
        bytes(hash), bytes(hash(password, Integer.parseInt(parts[1]), parts[2])));
  }

  private static String hash(String password, int iterations, String salt) {
    try {
      var key =
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
              .generateSecret(new PBEKeySpec(password.toCharArray(), bytes(salt), iterations, 256));
      return "pbkdf2-sha512:" + iterations + ":" + salt + ":" + text(key.getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String text(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
