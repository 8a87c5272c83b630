package io.praxee.cdi.internal.resources;

import java.util.HashSet;
import java.util.Set;

/**
 * Names the generated classes of one CDI container, which tells classes apart by name alone, even
 * across an EAR's WARs.
 */
public final class ClassNames {
  private final Set<String> given = new HashSet<>();

  synchronized String next(String stem, ClassLoader loader) {
    String name = stem;
    // An earlier container in the same class loader may have used a name.
    for (int number = 2; exists(name, loader) || !given.add(name); number++) {
      name = stem + number;
    }
    return name;
  }

  private static boolean exists(String name, ClassLoader loader) {
    try {
      Class.forName(name, false, loader);
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
