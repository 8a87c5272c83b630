package io.praxee.web.internal.auth;

import io.praxee.Exchange;
import io.praxee.web.Authenticator;
import io.praxee.web.Caller;
import io.praxee.web.internal.forms.MethodOverride;
import io.praxee.web.internal.text.Crypto;
import io.praxee.web.internal.text.Encodings;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** RFC 7616, with {@code qop=auth}. */
record DigestScheme(List<Authenticator.Digest> authenticators, String realm, Nonces nonces)
    implements Scheme {
  private static final List<String> REQUIRED =
      List.of("realm", "nonce", "uri", "response", "qop", "nc", "cnonce");
  private static final Pattern COUNT = Pattern.compile("[0-9a-fA-F]{8}");
  private static final Pattern EXTENDED = Pattern.compile("(?i)UTF-8'[^']*'(.*)");
  private static final Authenticator.Digest.Account NOBODY =
      Authenticator.Digest.Account.of(Caller.of(""), "");

  @Override
  public String name() {
    return "digest";
  }

  @Override
  public Verdict check(Authorization sent, Exchange exchange) {
    Map<String, String> given = sent.parameters();
    UnaryOperator<String> field = name -> given.getOrDefault(name, "");
    Matcher extended = EXTENDED.matcher(field.apply("username*"));
    String user =
        extended.matches()
            ? Encodings.percentDecode(extended.group(1))
            : Encodings.meant(field.apply("username"));
    String algorithm = given.getOrDefault("algorithm", "MD5").toUpperCase(Locale.ROOT);
    List<String> missing = REQUIRED.stream().filter(name -> !given.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      return Verdict.refused("The Digest credentials lack " + String.join(", ", missing) + ".");
    }
    if (!nonces.algorithms().contains(algorithm)
        || !field.apply("qop").equals("auth")
        || !field.apply("realm").equals(realm)
        || !COUNT.matcher(field.apply("nc")).matches()) {
      return Verdict.refused(
          "The Digest credentials do not follow the challenge in algorithm, qop, realm or nc.");
    }
    if (!names(field.apply("uri"), exchange.request().url())) {
      return Verdict.refused("The Digest credentials are for another address.");
    }
    Optional<Authenticator.Digest.Account> account =
        authenticators.stream().flatMap(each -> each.account(user).stream()).findFirst();
    // An unknown user costs the same work as a known one.
    String secret = account.orElse(NOBODY).hash(user, realm, algorithm);
    boolean right =
        Authenticator.matches(
            field.apply("response").toLowerCase(Locale.ROOT),
            response(algorithm, secret, MethodOverride.sentVerb(exchange), field));
    if (!right || account.isEmpty()) {
      return Verdict.refused(Verdict.WRONG_PASSWORD);
    }
    return nonces.use(realm, field.apply("nonce"), Long.parseLong(field.apply("nc"), 16))
        ? Verdict.of(account.map(Authenticator.Digest.Account::caller), "")
        : new Verdict(null, "The nonce has expired, or has been used with that count.", true);
  }

  static String response(
      String algorithm, String secret, String verb, UnaryOperator<String> field) {
    return Crypto.hexDigest(
        algorithm,
        String.join(
            ":",
            secret.toLowerCase(Locale.ROOT),
            field.apply("nonce"),
            field.apply("nc"),
            field.apply("cnonce"),
            field.apply("qop"),
            Crypto.hexDigest(algorithm, verb + ":" + Encodings.meant(field.apply("uri")))));
  }

  /** Servers escape some characters that a client sends raw. */
  private static boolean names(String uri, URI url) {
    String target = url.getRawPath() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
    String claimed =
        Encodings.percentDecode(
            Encodings.meant(uri.endsWith("?") ? uri.substring(0, uri.length() - 1) : uri));
    return claimed.equals(Encodings.percentDecode(target))
        || claimed.equals(Encodings.percentDecode(url.toString()));
  }

  @Override
  public List<String> challenges(@Nullable Verdict refusal) {
    String nonce = nonces.issue(realm);
    return nonces.algorithms().stream()
        .map(
            algorithm ->
                "Digest realm="
                    + Authorization.quoted(realm)
                    + ", qop=\"auth\", algorithm="
                    + algorithm
                    + ", nonce=\""
                    + nonce
                    + "\", charset=UTF-8"
                    + (refusal != null && refusal.stale() ? ", stale=true" : ""))
        .toList();
  }
}
