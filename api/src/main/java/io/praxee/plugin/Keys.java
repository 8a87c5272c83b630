package io.praxee.plugin;

import java.util.List;

/** Derives keys from {@code praxee.secret}. It is thread-safe, and outlasts a plugin's setup. */
public interface Keys {
  /**
   * Returns keys of 32 bytes that serve one purpose and are the same on every node. Write with the
   * first. The others come from {@code praxee.old-secrets}, and are for reading.
   *
   * <p>With no secret, development mode makes one and logs that. In production the list is then
   * empty, and a plugin that needs a key reports a mistake.
   */
  List<byte[]> derive(String purpose);
}
