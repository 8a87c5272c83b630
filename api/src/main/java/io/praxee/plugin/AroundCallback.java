package io.praxee.plugin;

import io.praxee.Around;
import io.praxee.Exchange;
import io.praxee.Next;
import io.praxee.Reply;
import org.jspecify.annotations.Nullable;

/** A plugin's form of an {@link Around} method. */
@FunctionalInterface
public interface AroundCallback {
  /** Runs {@code next} and returns null, or returns a reply. */
  @Nullable Reply<?> call(Exchange exchange, Next next) throws Exception;
}
