package io.praxee.embedded.internal;

import java.lang.reflect.Field;
import org.glassfish.jersey.ext.cdi1x.internal.CdiComponentProvider;
import org.glassfish.jersey.internal.util.collection.Cache;

/** Jersey keeps each bean class that it has seen in a static cache, and so its class loader. */
final class JerseyCache {
  private JerseyCache() {}

  /** Empties the cache. Servers that still run fill in again what they need. */
  static void clear() {
    try {
      Field specifics = CdiComponentProvider.class.getDeclaredField("runtimeSpecifics");
      specifics.setAccessible(true);
      Object owner = specifics.get(null);
      Field cache = owner.getClass().getDeclaredField("jaxRsResourceCache");
      cache.setAccessible(true);
      ((Cache<?, ?>) cache.get(owner)).clear();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This Jersey's cache of classes cannot be emptied.", e);
    }
  }
}
