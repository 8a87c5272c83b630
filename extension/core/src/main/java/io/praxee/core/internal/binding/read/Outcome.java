package io.praxee.core.internal.binding.read;

/** What a decoder returns in place of a value. */
public enum Outcome {
  /** Null was sent, and is allowed. */
  NULL,
  /** Nothing was sent, or a blank. */
  ABSENT,
  /** An error has been reported. */
  FAILED
}
