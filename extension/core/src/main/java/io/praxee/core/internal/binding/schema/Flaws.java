package io.praxee.core.internal.binding.schema;

import io.praxee.core.internal.support.Mistakes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is wrong with the types that are being read, until someone takes it to report. */
public final class Flaws {
  private final List<Map.Entry<String, String>> found = new ArrayList<>();

  public void add(String place, String message) {
    found.add(Map.entry(place, message));
  }

  public void moveTo(Mistakes mistakes) {
    found.forEach(flaw -> mistakes.add(flaw.getKey(), flaw.getValue()));
    found.clear();
  }
}
