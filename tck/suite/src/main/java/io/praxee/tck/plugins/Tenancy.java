package io.praxee.tck.plugins;

import io.praxee.Default;
import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.Key;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.model.ResponseHeader;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A plugin that uses every extension point. */
@ApplicationScoped
public class Tenancy implements Plugin<Tenancy.Options> {
  static final Key<String> TENANT = Key.named("tenant");
  static final Key<String> OWNER = Key.named("owner");
  static final Key<Integer> COST = Key.named("cost");

  public record Options(
      List<String> known,
      String region,
      String plan,
      @Default("30s") Duration grace,
      String loadedBy) {}

  /** Marks the actions that need a tenant. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface PerTenant {
    int cost() default 1;
  }

  /** Marks the parameter that gets the tenant. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Current {}

  public record Selector(@Header("X-Tenant") String tenant, @Default("1") @Max(3) int weight) {}

  @Inject Journal journal;

  @Override
  public Declaration<Options> prepare() {
    journal.note("prepare");
    return Declaration.of("tenancy", Options.class).withFile("tenancy.yaml").after("absent");
  }

  @Override
  public Map<String, String> load(String key, Map<String, String> values) {
    journal.note("load " + key);
    values.put("loaded-by", key + " in " + values.get("region"));
    return values;
  }

  @Override
  public void setup(Setup setup, Options options) {
    journal.note("setup " + setup.key());
    setup.eachEndpoint(endpoint -> endpoint.put(OWNER, endpoint.controller().getSimpleName()));
    setup.eachAction(
        action ->
            action.annotation(PerTenant.class).ifPresent(mark -> guard(action, mark, options)));
  }

  @Override
  public void shutdown(Options options) {
    System.getLogger("tck").log(System.Logger.Level.INFO, "Stopped tenancy.");
  }

  private static void guard(ActionDefinition action, PerTenant mark, Options options) {
    if (mark.cost() < 0) {
      action.mistake("its cost is negative. Use 0 or more.");
    }
    action.put(COST, mark.cost());
    action.addParams(Selector.class);
    action.addResponse(403, "The tenant is unknown.");
    action.addResponseHeader(
        200, new ResponseHeader("X-Cost", true, "\\d+", "What the call cost."));
    Arrays.stream(action.method().getParameters())
        .filter(parameter -> parameter.isAnnotationPresent(Current.class))
        .forEach(parameter -> action.supply(parameter, exchange -> selector(exchange).tenant()));
    action.before(
        Stage.PAYLOAD,
        "knownTenant",
        exchange -> {
          exchange.put(TENANT, selector(exchange).tenant());
          return options.known().contains(selector(exchange).tenant()) ? null : Reply.forbidden();
        });
    action.addStageAfter(
        Stage.ACTION,
        "billing",
        exchange -> {
          exchange
              .response()
              .header("X-Cost", String.valueOf(mark.cost() * selector(exchange).weight()));
          return null;
        });
    action.around(
        Stage.ACTION,
        "overdraft",
        (exchange, next) -> {
          try {
            next.run();
            return null;
          } catch (ArithmeticException overdrawn) {
            return Reply.paymentRequired();
          }
        });
  }

  private static Selector selector(Exchange exchange) {
    return exchange.request().params(Selector.class);
  }
}
