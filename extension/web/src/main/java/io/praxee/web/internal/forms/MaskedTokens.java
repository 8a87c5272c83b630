package io.praxee.web.internal.forms;

import io.praxee.web.internal.text.Crypto;
import io.praxee.web.internal.text.Encodings;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * A token is a random pad and the secret XOR that pad, so that compressed pages do not give the
 * secret away.
 */
public final class MaskedTokens {
  private MaskedTokens() {}

  public static String mask(byte[] secret) {
    byte[] token = Arrays.copyOf(Crypto.random(secret.length), 2 * secret.length);
    for (int i = 0; i < secret.length; i++) {
      token[secret.length + i] = (byte) (token[i] ^ secret[i]);
    }
    return Encodings.base64(token);
  }

  static boolean matches(String token, byte[] secret) {
    byte[] bytes = Encodings.fromBase64(token).orElse(new byte[0]);
    if (bytes.length != 2 * secret.length) {
      return false;
    }
    byte[] unmasked = new byte[secret.length];
    for (int i = 0; i < secret.length; i++) {
      unmasked[i] = (byte) (bytes[i] ^ bytes[secret.length + i]);
    }
    return MessageDigest.isEqual(unmasked, secret);
  }
}
