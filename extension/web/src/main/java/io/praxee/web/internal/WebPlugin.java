package io.praxee.web.internal;

import io.praxee.Exchange;
import io.praxee.Stage;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Keys;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import io.praxee.web.Authenticate;
import io.praxee.web.EventStream;
import io.praxee.web.internal.auth.Authentication;
import io.praxee.web.internal.auth.Nonces;
import io.praxee.web.internal.auth.OptionalSecurity;
import io.praxee.web.internal.cookies.Seal;
import io.praxee.web.internal.events.OpenStreams;
import io.praxee.web.internal.forms.MethodOverride;
import io.praxee.web.internal.log.RequestLog;
import io.praxee.web.internal.pages.BrowserGuard;
import io.praxee.web.internal.pages.ErrorPages;
import io.praxee.web.internal.pages.ForcedHttps;
import io.praxee.web.internal.pages.Health;
import io.praxee.web.internal.pages.HealthController;
import io.praxee.web.internal.pages.PageHeaders;
import io.praxee.web.internal.pages.RedirectTargets;
import io.praxee.web.internal.session.ContainerSessions;
import io.praxee.web.internal.session.SessionStore;
import io.praxee.web.internal.session.Sessions;
import io.praxee.web.internal.session.SharedSessions;
import io.praxee.web.internal.text.JsonValues;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Puts the features together at deployment. */
@ApplicationScoped
public class WebPlugin implements Plugin<WebSettings> {
  /** What the injectable beans work with. */
  public record Parts(Seal signed, Seal encrypted, RedirectTargets targets, OpenStreams streams) {}

  @Inject BeanManager beans;
  @Inject Exchange exchange;

  private final JsonValues json = new JsonValues();
  private volatile @Nullable Parts parts;
  private volatile boolean givesTokens;

  @Override
  public Declaration<WebSettings> prepare() {
    return Declaration.of("web", WebSettings.class);
  }

  @Override
  public void setup(Setup setup, WebSettings settings) {
    settings
        .tooShort()
        .forEach(
            key ->
                setup.mistake(
                    "praxee.web." + key + " is under a second. Give it a duration such as 30m."));
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Keys keys = setup.keys();
    Clock clock = bean(Clock.class).map(Clock.class::cast).orElseGet(Clock::systemUTC);
    Usage usage = new Usage(beans);
    parts =
        new Parts(
            Seal.signing(keys, "signed cookies"),
            Seal.encrypting(keys, "encrypted cookies"),
            new RedirectTargets(settings.redirects()),
            new OpenStreams(settings.events(), exchange, json, loader));

    RequestLog log = new RequestLog(settings.log(), setup.mode(), settings.health()::isAskedBy);
    setup.addGate(log);
    if (settings.https().force()) {
      setup.addGate(new ForcedHttps(settings.https(), settings.health()::isAskedBy));
    }
    setup.addGate(new PageHeaders(settings.pages().headers(), setup::mistake));
    if (settings.pages().errors()) {
      setup.addGate(new ErrorPages(settings.pages(), setup.mode(), loader));
    }
    Sessions sessions =
        new Sessions(
            settings.session(),
            Seal.encrypting(keys, "sessions"),
            json,
            sessionStore(setup, settings));
    setup.addGate(new BrowserStates(settings, sessions, Seal.encrypting(keys, "flash"), clock));
    if (settings.health().enabled()) {
      setup.addEndpoint(Health.class, new HealthController(), settings.health().path());
    }

    Nonces nonces = new Nonces(settings.digest(), keys, setup.store(), clock);
    CsrfSetup csrf = new CsrfSetup(settings, usage);
    setup.eachAction(
        action -> {
          log.addTo(action);
          BrowserGuard.addTo(action);
          authenticate(action, nonces, usage);
          csrf.addTo(action);
          if (EventStream.class.equals(action.bodyType())) {
            action.addResponse(503, "Too many event streams are open.");
          } else if (sessions.store() != null && usage.hasSession(action.endpoint().controller())) {
            action.addResponse(503, "The sessions' store is out of reach.");
          }
        });
    overrideMethods(setup, settings.methodOverride());
    setup.decorateDocs(csrf);
    setup.decorateDocs(new OptionalSecurity());
    // Other mistakes end the deployment before there is a contract.
    reportMissingSecret(setup, usage);
    setup.onContract(
        contract -> {
          givesTokens = usage.sealsCookies();
          reportMissingSecret(setup, usage);
        });
  }

  private static void reportMissingSecret(Setup setup, Usage usage) {
    if (!usage.needs().isEmpty() && setup.keys().derive("sessions").isEmpty()) {
      setup.mistake(
          "the application needs a secret, because "
              + String.join(", and ", usage.needs())
              + ". "
              + Seal.REMEDY);
    }
  }

  private void authenticate(ActionDefinition action, Nonces nonces, Usage usage) {
    action
        .annotation(Authenticate.class)
        .filter(declared -> declared.value().length > 0)
        .ifPresent(
            declared -> {
              Authentication.addTo(action, declared, this::bean, nonces);
              if (Authentication.usesDigest(declared)) {
                usage.addWithoutCookies(
                    action.endpoint().type().getSimpleName() + " uses Digest authentication");
              }
            });
  }

  private static void overrideMethods(Setup setup, MethodOverride.Settings settings) {
    if (settings.enabled()) {
      MethodOverride override = new MethodOverride(settings);
      setup.addGate(override);
      setup.eachAction(
          action -> {
            if (action.routes().stream()
                .anyMatch(route -> route.verb().equals("POST") || route.verb().equals("ANY"))) {
              action.before(Stage.PAYLOAD, "method_override", override::refuseLateField);
            }
          });
    }
  }

  private @Nullable SessionStore sessionStore(Setup setup, WebSettings settings) {
    Sessions.Place place = settings.session().store();
    if (place == Sessions.Place.COOKIE) {
      return null;
    }
    if (place == Sessions.Place.CONTAINER) {
      if (hasServlets()) {
        return new ContainerSessions();
      }
      Logger.getLogger("io.praxee.web")
          .info("This server has no HttpSession, so sessions are kept in the shared store.");
    }
    return new SharedSessions(setup.store());
  }

  private boolean hasServlets() {
    try {
      return !beans.getBeans(Class.forName("jakarta.servlet.http.HttpSession")).isEmpty();
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private Optional<Object> bean(Class<?> type) {
    Instance<?> found = beans.createInstance().select(type);
    return found.isResolvable() ? Optional.of(found.get()) : Optional.empty();
  }

  @Override
  public void shutdown(WebSettings settings) {
    parts().streams().stop();
    json.close();
  }

  public JsonValues json() {
    return json;
  }

  /** Tells whether any cookie can carry an identity, so that forms need a token. */
  public boolean givesTokens() {
    return givesTokens;
  }

  public Parts parts() {
    Parts ready = parts;
    if (ready == null) {
      throw new IllegalStateException("The plugin web is off, or has not been set up yet.");
    }
    return ready;
  }
}
