package io.praxee.tck.views.site;

import io.praxee.views.Tag;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.atomic.AtomicInteger;

/** A helper of the application's own. */
@ApplicationScoped
public class Tally {
  private final AtomicInteger count = new AtomicInteger();

  /** Returns another number each time, which shows whether a block ran. */
  public int next() {
    return count.incrementAndGet();
  }

  public Tag badge(String text) {
    return Tag.of("mark").add(text);
  }
}
