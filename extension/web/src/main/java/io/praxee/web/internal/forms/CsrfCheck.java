package io.praxee.web.internal.forms;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.IncomingRequest;
import io.praxee.Input;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.web.Csrf;
import io.praxee.web.internal.auth.Authentication;
import io.praxee.web.internal.auth.Authorization;
import io.praxee.web.internal.text.MediaTypes;
import jakarta.validation.constraints.Pattern;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one unsafe request is forged. What plainly rests on a cookie is checked before
 * the body is validated. Any other request is checked at the moment it uses one.
 */
public final class CsrfCheck {
  /** The settings under {@code praxee.web.csrf}. */
  public record Settings(
      @Doc("Whether requests are checked, where no @CsrfProtection says.") @Default("true")
          boolean enabled,
      @Doc("Further origins whose pages may send unsafe requests with cookies.") @Default("[]")
          List<
                  @Pattern(
                      regexp = "[a-z]+://[^/?#*\\sA-Z]+",
                      message = "expected an origin such as https://app.example.org")
                  String>
              trustedOrigins) {}

  /** How much is known at deployment about an action's callers. */
  public enum Demand {
    /** The application has no way to give a token out. */
    ORIGIN,
    /** It depends on the request. */
    UNKNOWN,
    /** The controller uses the session. */
    LIKELY,
    /** The contract says so. */
    ALWAYS
  }

  private static final Set<String> SAFE_VERBS = Set.of("GET", "HEAD", "OPTIONS", "TRACE");

  private final Settings settings;
  private final Supplier<Optional<byte[]>> secret;
  private @Nullable IncomingRequest unchecked;
  private boolean identityUsed;
  private boolean answered;
  private @Nullable Reply<?> refusal;

  public CsrfCheck(Settings settings, Supplier<Optional<byte[]>> secret) {
    this.settings = settings;
    this.secret = secret;
  }

  public static boolean isSafe(String verb) {
    return SAFE_VERBS.contains(verb);
  }

  /** Checks what can be checked now, and returns the refusal, if any. */
  public @Nullable Reply<?> begin(Exchange exchange, Demand demand, boolean broughtSession) {
    IncomingRequest request = exchange.request();
    if (Authentication.byToken(exchange)) {
      return null;
    }
    Authorization sent = Authorization.of(header(request, "Authorization"));
    boolean cookies = request.header("Cookie").isPresent();
    boolean credentials = !sent.scheme().isEmpty();
    boolean byHeader = sent.isToken() || (credentials && !cookies);
    boolean containerLogin = cookies && !credentials && request.principal().isPresent();
    boolean byCookie =
        demand == Demand.LIKELY || containerLogin || (broughtSession && couldBeAForm(request));
    unchecked = request;
    if (identityUsed
        || demand == Demand.ALWAYS
        || (demand != Demand.ORIGIN && byCookie && !byHeader)) {
      verify();
    } else if (!sent.isToken() && (cookies || credentials || request.principal().isPresent())) {
      // A browser adds cookies, passwords and certificates to a forged request too.
      refusal = refusalOfOrigin(request);
    }
    answered = refusal != null;
    return refusal;
  }

  /** Throws if the request may not act for the identity in a cookie. */
  public void identityUsed() {
    identityUsed = true;
    verify();
    // What renders the refusal may use the session, and its changes are dropped.
    if (refusal != null && !answered) {
      throw refusal.toException();
    }
  }

  /**
   * Returns a refusal that came in mid-action, which the action may have caught. It ends the
   * checking.
   */
  public @Nullable Reply<?> lateRefusal() {
    Reply<?> late = answered ? null : refusal;
    answered = true;
    unchecked = null;
    return late;
  }

  public @Nullable Reply<?> refusal() {
    return refusal;
  }

  private void verify() {
    IncomingRequest request = unchecked;
    if (request != null && refusal == null) {
      Reply<?> foreign = refusalOfOrigin(request);
      refusal = foreign != null ? foreign : refusalOfToken(request);
      unchecked = null;
    }
  }

  /** Any other body needs a preflight, which another origin does not pass. */
  private static boolean couldBeAForm(IncomingRequest request) {
    String type = MediaTypes.essence(header(request, "Content-Type"));
    return type.isEmpty() || type.equals("text/plain") || MediaTypes.hasFields(type);
  }

  private @Nullable Reply<?> refusalOfOrigin(IncomingRequest request) {
    String origin = header(request, "Origin").toLowerCase(Locale.ROOT);
    String site = header(request, "Sec-Fetch-Site");
    URI base = request.baseUrl();
    String own = base.getScheme() + "://" + base.getRawAuthority();
    // A page that sends no referrer has the origin "null", and only Sec-Fetch-Site vouches for it.
    boolean ours =
        origin.isEmpty()
            ? !site.equals("cross-site") && !site.equals("same-site")
            : origin.equals(own)
                || settings.trustedOrigins().contains(origin)
                || site.equals("same-origin");
    return ours
        ? null
        : Reply.forbidden()
            .detail("The request comes from a page of another origin than " + own + ".");
  }

  private @Nullable Reply<?> refusalOfToken(IncomingRequest request) {
    byte[] known = secret.get().orElse(null);
    if (known == null) {
      return Reply.forbidden()
          .detail(
              "The request needs a CSRF token and the session cookie that goes with it, but has no session. Allow cookies, and load the page again.");
    }
    String inHeader = header(request, Csrf.HEADER);
    if (MaskedTokens.matches(inHeader, known)) {
      return null;
    }
    Optional<String> inForm;
    try {
      inForm = tokenInForm(request);
    } catch (ReplyException unreadable) {
      return unreadable.reply();
    }
    if (inForm.filter(token -> MaskedTokens.matches(token, known)).isPresent()) {
      return null;
    }
    return Reply.forbidden()
        .detail(
            inHeader.isEmpty() && inForm.isEmpty()
                ? "The request has no CSRF token. Send it in the field "
                    + Csrf.FIELD
                    + " or the header "
                    + Csrf.HEADER
                    + "."
                : "The CSRF token does not belong to this session. Load the page again.");
  }

  private static Optional<String> tokenInForm(IncomingRequest request) {
    if (!MediaTypes.hasFields(header(request, "Content-Type"))) {
      return Optional.empty();
    }
    Input fields = request.bodyValues();
    return fields.get(Csrf.FIELD).text().or(() -> fields.get("_csrf").text());
  }

  private static String header(IncomingRequest request, String name) {
    return request.header(name).orElse("");
  }
}
