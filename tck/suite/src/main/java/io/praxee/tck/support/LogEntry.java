package io.praxee.tck.support;

/**
 * One record of a runtime's log.
 *
 * @param text the message, followed by the stack trace if there is one
 */
public record LogEntry(Level level, String logger, String text) {
  /** The levels that all runtimes share. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }

  /** Whether one of Praxee's loggers wrote it. */
  public boolean fromPraxee() {
    return logger.startsWith("io.praxee");
  }

  /** Whether it is a warning or an error. */
  public boolean isTrouble() {
    return level != Level.INFO;
  }
}
