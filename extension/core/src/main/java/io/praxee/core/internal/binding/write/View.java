package io.praxee.core.internal.binding.write;

import io.praxee.Exchange;
import io.praxee.Key;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides which attributes of a value are written. */
public interface View {
  /** Leaves nothing out. */
  View WHOLE = (owner, attribute, privilege) -> View.WHOLE;

  /** Leaves out what needs a privilege. */
  View UNPRIVILEGED = (owner, attribute, privilege) -> privilege == null ? View.UNPRIVILEGED : null;

  /** Makes the view for one pass over an exchange's reply, where more than privileges decide. */
  Key<Supplier<View>> OF_REPLY = Key.named("view of the reply");

  /** Returns the view of an attribute's value, or null if the attribute is left out. */
  @Nullable View within(Class<?> owner, String attribute, @Nullable String privilege);

  static View of(Exchange exchange) {
    Optional<Supplier<View>> chosen = exchange.get(OF_REPLY);
    return chosen.isPresent() ? chosen.get().get() : new Privileges(exchange);
  }
}
