package io.praxee.web;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/**
 * A bean that checks credentials for {@link Authenticate}, by one or more of the nested interfaces.
 *
 * <pre>{@code
 * @ApplicationScoped
 * public class Staff implements Authenticator.Basic {
 *   public Optional<Caller> byPassword(String user, String password) {
 *     return accounts.verify(user, password) ? Optional.of(Caller.of(user, "admin")) : Optional.empty();
 *   }
 * }
 * }</pre>
 */
public interface Authenticator {
  /** Compares a secret in a time that tells neither its length nor where the two differ. */
  static boolean matches(String given, String expected) {
    return MessageDigest.isEqual(digest(given), digest(expected));
  }

  private static byte[] digest(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }

  /** The Basic scheme of RFC 7617. */
  interface Basic extends Authenticator {
    /**
     * Returns the caller if the password is right. Compare with {@link #matches} or a password
     * hash.
     */
    Optional<Caller> byPassword(String user, String password);
  }

  /** The Digest scheme of RFC 7616. It needs {@code praxee.secret}. */
  interface Digest extends Authenticator {
    /** Returns a user's account, which Praxee checks the request against. */
    Optional<Account> account(String user);

    /** A caller, and the secret to check. */
    interface Account {
      /** Returns the caller. */
      Caller caller();

      /**
       * Returns the hash of {@code user:realm:password} in hexadecimal, so that a store need not
       * hold the password.
       *
       * @param algorithm {@code SHA-256} or {@code MD5}
       */
      String hash(String user, String realm, String algorithm);

      /** Returns an account with that password. */
      static Account of(Caller caller, String password) {
        return new Account() {
          @Override
          public Caller caller() {
            return caller;
          }

          @Override
          public String hash(String user, String realm, String algorithm) {
            byte[] text = (user + ":" + realm + ":" + password).getBytes(StandardCharsets.UTF_8);
            try {
              return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(text));
            } catch (NoSuchAlgorithmException e) {
              throw new IllegalArgumentException(algorithm + " is no hash algorithm.", e);
            }
          }
        };
      }
    }
  }

  /** The schemes Bearer, of RFC 6750, and Token. */
  interface Token extends Authenticator {
    /**
     * Returns the caller whom a token stands for. Compare with {@link #matches}, or look its hash
     * up.
     *
     * @param options the further parameters of {@code Token token="abc", device="tablet"}
     */
    Optional<Caller> byToken(String token, Map<String, String> options);
  }
}
