package io.praxee.core.internal.binding.write;

import io.praxee.Exchange;
import io.praxee.Privileged;
import io.praxee.schema.Attribute;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows all that an exchange's caller may see. */
public final class Privileges implements View {
  private final Exchange exchange;
  private @Nullable Map<String, Boolean> known;

  public Privileges(Exchange exchange) {
    this.exchange = exchange;
  }

  public static @Nullable String neededFor(Attribute attribute) {
    return attribute.annotation(Privileged.class).map(Privileged::value).orElse(null);
  }

  public boolean allow(@Nullable String privilege) {
    if (privilege == null) {
      return true;
    }
    if (known == null) {
      known = new HashMap<>();
    }
    return known.computeIfAbsent(
        privilege,
        name ->
            exchange.get(Privileged.GRANTED).orElse(Set.of()).contains(name)
                || exchange.request().hasRole(name));
  }

  @Override
  public @Nullable View within(Class<?> owner, String attribute, @Nullable String privilege) {
    return allow(privilege) ? this : null;
  }
}
