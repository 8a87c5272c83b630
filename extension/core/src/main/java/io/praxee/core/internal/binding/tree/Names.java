package io.praxee.core.internal.binding.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The keys that an object may have, by position. */
public final class Names {
  private final Name[] names;
  private final Map<String, Integer> positions = new HashMap<>();

  public Names(List<Name> names) {
    this.names = names.toArray(Name[]::new);
    for (int i = 0; i < names.size(); i++) {
      positions.put(names.get(i).text(), i);
    }
  }

  public int size() {
    return names.length;
  }

  public Name get(int index) {
    return names[index];
  }

  public int indexOf(String key) {
    return positions.getOrDefault(key, Source.UNKNOWN);
  }
}
