package io.praxee.core.internal.lifecycle;

import io.praxee.event.RequestEnded;
import io.praxee.event.RequestStarted;
import io.praxee.event.StageEnded;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What fires each event; null where nobody observes it.
 *
 * @param started fires the start of a request
 * @param stageEnded fires the end of a stage
 * @param ended fires the end of a request
 */
public record Observers(
    @Nullable Consumer<RequestStarted> started,
    @Nullable Consumer<StageEnded> stageEnded,
    @Nullable Consumer<RequestEnded> ended) {
  public static final Observers NONE = new Observers(null, null, null);

  boolean any() {
    return started != null || stageEnded != null || ended != null;
  }
}
