package io.praxee.core.internal.binding.tree;

import java.time.Instant;

/** Discards what is written. Writing to it loads whatever the value loads lazily. */
public final class Rehearsal implements Sink {
  @Override
  public void beginObject() {}

  @Override
  public void key(String key) {}

  @Override
  public void endObject() {}

  @Override
  public void beginList() {}

  @Override
  public void endList() {}

  @Override
  public void text(String value) {}

  @Override
  public void instant(Instant value) {}

  @Override
  public void number(long value) {}

  @Override
  public void number(String literal) {}

  @Override
  public void truth(boolean value) {}

  @Override
  public void nothing() {}

  @Override
  public boolean isRehearsal() {
    return true;
  }
}
