package io.praxee.plugin;

import io.praxee.After;
import io.praxee.Before;
import io.praxee.Exchange;
import io.praxee.Reply;
import org.jspecify.annotations.Nullable;

/** A plugin's form of a {@link Before} or {@link After} method. */
@FunctionalInterface
public interface Callback {
  /** Returns a reply to shortcut with, or null to go on. */
  @Nullable Reply<?> call(Exchange exchange) throws Exception;
}
