package io.praxee.client.internal;

import java.time.Duration;

/** A time allowed, and when it began. */
public record Deadline(Duration allowed, long startNanos) {
  private static final Duration LONGEST = Duration.ofDays(36_500);

  public static Deadline after(Duration allowed) {
    return new Deadline(allowed.compareTo(LONGEST) > 0 ? LONGEST : allowed, System.nanoTime());
  }

  /** Returns the time that is left, which is never zero. */
  public Duration left() {
    return Duration.ofNanos(Math.max(1, allowed.toNanos() - (System.nanoTime() - startNanos)));
  }

  public boolean leavesRoomFor(Duration pause) {
    return pause.compareTo(left()) < 0;
  }
}
