package io.praxee;

/** The value of {@code praxee.mode}. It is injectable. */
public enum Mode {
  /** The default. */
  PRODUCTION,
  /** Stricter about the contract, and more telling. */
  DEVELOPMENT
}
