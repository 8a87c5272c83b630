package io.praxee.core.internal.binding.tree;

import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.fault.Cause;

/** Holds the parsing of one document to the limits. */
public final class Budget {
  private final Limits limits;
  private int depth;
  private int values;
  private long embeddedBytes;

  public Budget(Limits limits) {
    this.limits = limits;
  }

  public Limits limits() {
    return limits;
  }

  public void enter() {
    if (++depth > limits.depth()) {
      throw Cause.TOO_DEEP.refusal(limits.depth());
    }
  }

  public void leave() {
    depth--;
  }

  public void countValue() {
    if (++values > limits.values()) {
      throw Cause.TOO_MANY_VALUES.refusal(limits.values());
    }
  }

  public void checkKeys(int count) {
    if (count > limits.keys()) {
      throw Cause.TOO_MANY_KEYS.refusal(limits.keys());
    }
  }

  public void checkNumber(String decimal) {
    if (!Numerals.isWithin(decimal, limits.numberLength())) {
      throw Cause.NUMBER_TOO_LONG.refusal(limits.numberLength());
    }
  }

  /** Counts an uploaded file that is parsed after all. Together such files are held to one body. */
  public void countEmbedded(long bytes) {
    embeddedBytes += bytes;
    if (embeddedBytes > limits.bodySize()) {
      throw Cause.BODY_TOO_LARGE.refusal(limits.bodySize());
    }
  }
}
