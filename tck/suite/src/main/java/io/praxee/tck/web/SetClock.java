package io.praxee.tck.web;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A clock that the tests move, so that nothing waits for an expiry. */
@ApplicationScoped
public class SetClock extends Clock {
  private static final Instant START = Instant.parse("2090-01-01T00:00:00Z");
  private volatile Instant now = START;

  void setTo(Duration sinceStart) {
    now = START.plus(sinceStart);
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException();
  }
}
