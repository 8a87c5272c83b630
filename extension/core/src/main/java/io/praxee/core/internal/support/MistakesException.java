package io.praxee.core.internal.support;

import java.util.List;

/** Fails a deployment with every mistake that was found. */
public final class MistakesException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MistakesException(List<String> mistakes) {
    super(
        "Praxee found "
            + mistakes.size()
            + (mistakes.size() == 1 ? " mistake" : " mistakes")
            + ":\n  - "
            + String.join("\n  - ", mistakes),
        null,
        true,
        false);
  }
}
