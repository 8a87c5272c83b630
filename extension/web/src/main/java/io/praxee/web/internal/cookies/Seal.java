package io.praxee.web.internal.cookies;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.plugin.Keys;
import io.praxee.web.internal.text.Crypto;
import io.praxee.web.internal.text.Encodings;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Binds text to a name and an expiry. The result is {@code v1.<expiry>.<body>}: the expiry in epoch
 * seconds or 0, and the body in Base64 for URLs.
 */
public abstract class Seal {
  /** Says what to do about a missing secret. */
  public static final String REMEDY =
      "Set praxee.secret to 32 or more random characters, such as the output of `openssl rand -hex 32`.";

  private static final String VERSION = "v1";

  /**
   * What a seal held.
   *
   * @param text the text
   * @param byOldKey whether it should be sealed again
   */
  public record Opened(String text, boolean byOldKey) {}

  private final Keys source;
  private final String purpose;
  private volatile @Nullable List<byte[]> keys;

  private Seal(Keys source, String purpose) {
    this.source = source;
    this.purpose = purpose;
  }

  /** The body is the text, followed by its HMAC-SHA256. */
  public static Seal signing(Keys keys, String purpose) {
    return new Signing(keys, purpose);
  }

  /** The body is a random nonce, followed by the text in AES-256-GCM. */
  public static Seal encrypting(Keys keys, String purpose) {
    return new Encrypting(keys, purpose);
  }

  abstract byte[] wrap(byte[] key, String context, byte[] text) throws GeneralSecurityException;

  abstract Optional<byte[]> unwrap(byte[] key, String context, byte[] body);

  public final String close(String name, String text, @Nullable Instant expiry) {
    if (keys().isEmpty()) {
      throw new IllegalStateException(
          "There is no secret to seal \"" + name + "\" with. " + REMEDY);
    }
    String head = VERSION + "." + (expiry == null ? 0 : Math.max(1, expiry.getEpochSecond())) + ".";
    try {
      return head + Encodings.base64(wrap(keys().get(0), head + name, text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has AES-GCM.", e);
    }
  }

  public final Optional<Opened> open(String name, String sealed, Instant now) {
    String[] parts = sealed.split("\\.", -1);
    byte[] body =
        parts.length == 3 && parts[0].equals(VERSION)
            ? Encodings.fromBase64(parts[2]).orElse(null)
            : null;
    if (body == null) {
      return Optional.empty();
    }
    String context = VERSION + "." + parts[1] + "." + name;
    List<byte[]> known = keys();
    for (int i = 0; i < known.size(); i++) {
      Optional<byte[]> text = unwrap(known.get(i), context, body);
      if (text.isPresent()) {
        long expiry = Long.parseLong(parts[1]);
        return expiry == 0 || now.getEpochSecond() < expiry
            ? Optional.of(new Opened(new String(text.get(), UTF_8), i > 0))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private List<byte[]> keys() {
    List<byte[]> derived = keys;
    if (derived == null) {
      derived = source.derive(purpose);
      keys = derived;
    }
    return derived;
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static final class Signing extends Seal {
    private static final int MAC_LENGTH = 32;

    Signing(Keys keys, String purpose) {
      super(keys, purpose);
    }

    @Override
    byte[] wrap(byte[] key, String context, byte[] text) {
      // Base64 has no dot, so no other name and text give this input.
      return joined(text, Crypto.hmac(key, context + "." + Encodings.base64(text)));
    }

    @Override
    Optional<byte[]> unwrap(byte[] key, String context, byte[] body) {
      byte[] text = Arrays.copyOf(body, Math.max(0, body.length - MAC_LENGTH));
      return MessageDigest.isEqual(wrap(key, context, text), body)
          ? Optional.of(text)
          : Optional.empty();
    }
  }

  private static final class Encrypting extends Seal {
    private static final int NONCE_LENGTH = 12;
    private static final int TAG_LENGTH = 16;

    Encrypting(Keys keys, String purpose) {
      super(keys, purpose);
    }

    @Override
    byte[] wrap(byte[] key, String context, byte[] text) throws GeneralSecurityException {
      byte[] nonce = Crypto.random(NONCE_LENGTH);
      return joined(nonce, cipher(Cipher.ENCRYPT_MODE, key, context, nonce).doFinal(text));
    }

    @Override
    Optional<byte[]> unwrap(byte[] key, String context, byte[] body) {
      if (body.length < NONCE_LENGTH + TAG_LENGTH) {
        return Optional.empty();
      }
      try {
        return Optional.of(
            cipher(Cipher.DECRYPT_MODE, key, context, body)
                .doFinal(body, NONCE_LENGTH, body.length - NONCE_LENGTH));
      } catch (GeneralSecurityException notOurs) {
        return Optional.empty();
      }
    }

    private static Cipher cipher(int mode, byte[] key, String context, byte[] nonceFirst)
        throws GeneralSecurityException {
      Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
      cipher.init(
          mode,
          new SecretKeySpec(key, "AES"),
          new GCMParameterSpec(TAG_LENGTH * Byte.SIZE, nonceFirst, 0, NONCE_LENGTH));
      cipher.updateAAD(context.getBytes(UTF_8));
      return cipher;
    }
  }
}
