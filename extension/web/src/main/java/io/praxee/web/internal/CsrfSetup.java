package io.praxee.web.internal;

import io.praxee.Key;
import io.praxee.Stage;
import io.praxee.model.ActionModel;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.DocsDecorator;
import io.praxee.web.Csrf;
import io.praxee.web.CsrfProtection;
import io.praxee.web.internal.forms.CsrfCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds the CSRF check to the actions with an unsafe verb, and describes it. */
final class CsrfSetup implements DocsDecorator {
  private static final Key<CsrfCheck.Demand> DEMAND = Key.named("CSRF demand");

  private final WebSettings settings;
  private final Usage usage;
  private final boolean hasTokens;

  CsrfSetup(WebSettings settings, Usage usage) {
    this.settings = settings;
    this.usage = usage;
    hasTokens = usage.sealsCookies();
  }

  void addTo(ActionDefinition action) {
    Optional<Boolean> declared = action.annotation(CsrfProtection.class).map(CsrfProtection::value);
    if (!declared.orElse(settings.csrf().enabled())
        || action.routes().stream().allMatch(route -> CsrfCheck.isSafe(route.verb()))) {
      return;
    }
    CsrfCheck.Demand demand = demandOf(action, declared.isPresent());
    if (demand == CsrfCheck.Demand.LIKELY || demand == CsrfCheck.Demand.ALWAYS) {
      action.put(DEMAND, demand);
      action.addResponse(
          403, "The CSRF token is missing or wrong, or the request comes from another origin.");
    }
    action.before(
        Stage.LOAD_REQUEST,
        "csrf",
        exchange -> {
          if (CsrfCheck.isSafe(exchange.request().method())) {
            return null;
          }
          BrowserState state = BrowserStates.of(exchange);
          return state.csrf().begin(exchange, demand, state.brought(settings.session().cookie()));
        });
    // A refusal that was thrown in mid-action stands, even if the action caught it.
    action.before(
        Stage.RESPONSE,
        "csrf",
        exchange ->
            CsrfCheck.isSafe(exchange.request().method())
                ? null
                : BrowserStates.of(exchange).csrf().lateRefusal());
  }

  private CsrfCheck.Demand demandOf(ActionDefinition action, boolean declared) {
    if (declared) {
      usage.add(action.endpoint().type().getSimpleName() + " has @CsrfProtection");
      return CsrfCheck.Demand.ALWAYS;
    }
    if (usage.hasSession(action.endpoint().controller())) {
      return CsrfCheck.Demand.LIKELY;
    }
    return hasTokens ? CsrfCheck.Demand.UNKNOWN : CsrfCheck.Demand.ORIGIN;
  }

  @Override
  public void operation(ActionModel action, Map<String, Object> operation) {
    if (action.get(DEMAND).isEmpty()) {
      return;
    }
    List<Object> parameters = new ArrayList<>();
    if (operation.get("parameters") instanceof List<?> known) {
      parameters.addAll(known);
    }
    Map<String, Object> header = new LinkedHashMap<>();
    header.put("name", Csrf.HEADER);
    header.put("in", "header");
    header.put(
        "description",
        "The CSRF token of the session in the cookie `"
            + settings.session().cookie()
            + "`. A form may send the field `"
            + Csrf.FIELD
            + "` instead. A call that a token authenticates needs neither.");
    header.put("schema", new LinkedHashMap<>(Map.of("type", "string")));
    parameters.add(header);
    operation.put("parameters", parameters);
  }
}
