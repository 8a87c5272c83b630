package io.praxee.tck.input;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Input;
import io.praxee.Payload;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Echoes input that no record describes. */
@Endpoint
public interface Untyped {
  record Echo(@JsonbNillable @Nullable Object value) {}

  record Step(@Positive int minutes) {}

  @Route("GET /query")
  Echo query();

  @Route("POST /body")
  Echo body();

  @Route("POST /filter")
  Echo filter(
      @Payload Input body, @Default("[]") List<String> require, @Nullable List<String> permit);

  @Route("POST /recipe")
  Echo recipe(@Payload Input body);

  @ApplicationScoped
  class Controller implements Untyped {
    @Inject Exchange exchange;

    @Override
    public Echo query() {
      return new Echo(exchange.request().queryValues().plain());
    }

    @Override
    public Echo body() {
      return new Echo(exchange.request().bodyValues().plain());
    }

    @Override
    public Echo filter(Input body, List<String> require, @Nullable List<String> permit) {
      Input value = body;
      for (String key : require) {
        value = value.require(key);
      }
      return new Echo(
          (permit == null ? value : value.permit(permit.toArray(String[]::new))).plain());
    }

    @Override
    public Echo recipe(Input body) {
      Input recipe = body.expect("recipe{serves, steps[]{minutes}}");
      List<Step> steps =
          recipe.get("steps").items().stream().map(step -> step.as(Step.class)).toList();
      return new Echo(List.of(recipe.fetch("serves", 2).as(Integer.class), steps));
    }
  }
}
