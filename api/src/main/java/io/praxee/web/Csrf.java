package io.praxee.web;

/**
 * Gives the token that a form or a script must send back. It needs {@code praxee.secret}.
 *
 * <pre>{@code
 * @Inject Csrf csrf;
 *
 * exchange.response().header(Csrf.HEADER, csrf.token());
 * }</pre>
 */
public interface Csrf {
  /** The field of a form or a multipart body that holds the token. */
  String FIELD = "authenticity_token";

  /** The header that holds the token. */
  String HEADER = "X-CSRF-Token";

  /** Returns a token. Each looks different, and each is valid until the session ends. */
  String token();
}
