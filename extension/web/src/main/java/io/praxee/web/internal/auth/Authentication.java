package io.praxee.web.internal.auth;

import io.praxee.Exchange;
import io.praxee.IncomingRequest;
import io.praxee.Key;
import io.praxee.OutgoingResponse;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.model.ResponseHeader;
import io.praxee.model.SecurityScheme;
import io.praxee.plugin.ActionDefinition;
import io.praxee.web.Authenticate;
import io.praxee.web.Authenticator;
import io.praxee.web.Caller;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Enforces one action's {@link Authenticate}. */
public final class Authentication {
  private static final String CHALLENGE = "WWW-Authenticate";
  private static final Key<Passed> PASSED = Key.named("authentication");

  private record Passed(Scheme scheme, Caller caller) {}

  private final List<Scheme> schemes;
  private final boolean optional;

  private Authentication(List<Scheme> schemes, boolean optional) {
    this.schemes = schemes;
    this.optional = optional;
  }

  /** Tells whether one of Praxee's schemes has accepted a token. */
  public static boolean byToken(Exchange exchange) {
    return exchange
        .get(PASSED)
        .filter(passed -> passed.scheme() instanceof TokenScheme)
        .isPresent();
  }

  public static boolean usesDigest(Authenticate declared) {
    return Arrays.stream(declared.value()).anyMatch(Authenticator.Digest.class::isAssignableFrom);
  }

  public static void addTo(
      ActionDefinition action,
      Authenticate declared,
      Function<Class<?>, Optional<Object>> beans,
      Nonces nonces) {
    List<Object> found = new ArrayList<>();
    for (Class<?> type : declared.value()) {
      Object bean = beans.apply(type).orElse(null);
      if (bean == null) {
        action.mistake(
            "@Authenticate names "
                + type.getSimpleName()
                + ", which is not the type of exactly one bean. Give it a scope, such as @ApplicationScoped.");
      } else if (schemes(List.of(bean), declared.realm(), nonces).isEmpty()) {
        action.mistake(
            "@Authenticate names "
                + type.getSimpleName()
                + ", which checks nothing. Implement Authenticator.Basic, Digest or Token.");
      } else {
        found.add(bean);
      }
    }
    if (!declared.realm().chars().allMatch(c -> c >= ' ' && c < 0x7F)) {
      action.mistake("the realm of @Authenticate goes in a header. Write it in printable ASCII.");
    }
    Authentication check =
        new Authentication(schemes(found, declared.realm(), nonces), declared.optional());
    action.before(Stage.REQUEST, "authentication", check::authenticate);
    action.before(Stage.RESPONSE, "challenge", check::challenge);
    action.addResponse(
        401,
        declared.optional()
            ? "The credentials are wrong."
            : "The credentials are missing or wrong.");
    action.addResponseHeader(
        401, new ResponseHeader(CHALLENGE, true, "", "The ways to authenticate."));
    if (usesDigest(declared)) {
      action.addResponse(503, "The store that guards against replays is out of reach.");
    }
    for (Scheme scheme : check.schemes) {
      action.addSecurity(
          new SecurityScheme(scheme.name(), Map.of("type", "http", "scheme", scheme.name())));
    }
  }

  /** The strongest comes first, because many clients take the first that they know. */
  private static List<Scheme> schemes(List<Object> beans, String realm, Nonces nonces) {
    List<Scheme> schemes = new ArrayList<>();
    having(beans, Authenticator.Digest.class)
        .ifPresent(all -> schemes.add(new DigestScheme(all, realm, nonces)));
    having(beans, Authenticator.Basic.class)
        .ifPresent(all -> schemes.add(new BasicScheme(all, realm)));
    having(beans, Authenticator.Token.class)
        .ifPresent(all -> schemes.add(new TokenScheme(all, realm)));
    return schemes;
  }

  private static <T> Optional<List<T>> having(List<Object> beans, Class<T> type) {
    return Optional.of(beans.stream().filter(type::isInstance).map(type::cast).toList())
        .filter(all -> !all.isEmpty());
  }

  private @Nullable Reply<?> authenticate(Exchange exchange) {
    IncomingRequest request = exchange.request();
    Authorization sent = Authorization.of(request.header("Authorization").orElse(""));
    Scheme scheme = schemes.stream().filter(each -> each.reads(sent)).findFirst().orElse(null);
    if (scheme == null) {
      return optional
          ? null
          : refusal(
              null,
              Verdict.refused(
                  "The request needs credentials. WWW-Authenticate names the schemes."));
    }
    // A request that includes another action has spent its nonce already.
    Verdict verdict =
        exchange
            .get(PASSED)
            .filter(passed -> passed.scheme().equals(scheme))
            .map(passed -> Verdict.of(Optional.of(passed.caller()), ""))
            .orElseGet(() -> scheme.check(sent, exchange));
    Caller caller = verdict.caller();
    if (caller == null) {
      // The credentials may have been meant for the container.
      return optional && request.principal().isPresent() ? null : refusal(scheme, verdict);
    }
    exchange.put(PASSED, new Passed(scheme, caller));
    exchange.identify(caller, caller.roles());
    return null;
  }

  private Reply<?> refusal(@Nullable Scheme tried, Verdict verdict) {
    Reply<?> reply = Reply.unauthorized().detail(verdict.cause());
    for (Scheme scheme : schemes) {
      for (String challenge : scheme.challenges(scheme.equals(tried) ? verdict : null)) {
        reply = reply.header(CHALLENGE, challenge);
      }
    }
    return reply;
  }

  /** A 401 from the role check or the action must also name this action's schemes. */
  private @Nullable Reply<?> challenge(Exchange exchange) {
    OutgoingResponse response = exchange.response();
    if (response.status() == 401 && !response.header(CHALLENGE).orElse("").contains("realm=")) {
      response.removeHeader(CHALLENGE);
      schemes.forEach(
          scheme -> scheme.challenges(null).forEach(value -> response.addHeader(CHALLENGE, value)));
    }
    return null;
  }
}
