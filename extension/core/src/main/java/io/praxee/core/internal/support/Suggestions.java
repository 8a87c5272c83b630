package io.praxee.core.internal.support;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that someone probably meant. */
public final class Suggestions {
  private static final int LONGEST = 100;

  private Suggestions() {}

  /** Returns the known name with the fewest edits, if it is close enough to be a slip. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST) {
      return Optional.empty();
    }
    String folded = name.toLowerCase(Locale.ROOT);
    int best = Math.max(2, name.length() / 3) + 1;
    String nearest = null;
    for (String candidate : known) {
      int edits = edits(folded, candidate.toLowerCase(Locale.ROOT));
      if (edits < best) {
        best = edits;
        nearest = candidate;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Returns a sentence that offers the nearest name, with a leading space, or empty text. */
  public static String didYouMean(String name, Collection<String> known) {
    return nearest(name, known).map(near -> " Did you mean \"" + near + "\"?").orElse("");
  }

  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
