package io.praxee.core.internal.support;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with an application, so that one failed deployment reports it all. */
public final class Mistakes {
  private final Set<String> found = new LinkedHashSet<>();

  /** Records a mistake. The message gives the cause and the remedy. */
  public void add(String place, String message) {
    found.add(place + ": " + message);
  }

  public List<String> all() {
    return List.copyOf(found);
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new MistakesException(all());
    }
  }
}
