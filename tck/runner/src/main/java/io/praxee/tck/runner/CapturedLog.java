package io.praxee.tck.runner;

import io.praxee.tck.support.LogEntry;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Takes this JVM's log off the console, into a list and a file. */
final class CapturedLog extends Handler {
  private final Logger root = Logger.getLogger("");
  private final List<Handler> console = List.of(root.getHandlers());
  private final Formatter formatter = new SimpleFormatter();
  private final List<LogEntry> entries = new ArrayList<>();
  private final PrintWriter file;

  CapturedLog(Path file) throws IOException {
    this.file = new PrintWriter(Files.newBufferedWriter(file), true);
  }

  static String trace(Throwable thrown) {
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  void attach() {
    console.forEach(root::removeHandler);
    root.addHandler(this);
  }

  void detach() {
    root.removeHandler(this);
    console.forEach(root::addHandler);
    close();
  }

  synchronized int size() {
    return entries.size();
  }

  synchronized List<LogEntry> since(int start) {
    return List.copyOf(entries.subList(start, entries.size()));
  }

  @Override
  public synchronized void publish(LogRecord record) {
    int severity = record.getLevel().intValue();
    LogEntry entry =
        new LogEntry(
            severity >= Level.SEVERE.intValue()
                ? LogEntry.Level.ERROR
                : severity >= Level.WARNING.intValue()
                    ? LogEntry.Level.WARNING
                    : LogEntry.Level.INFO,
            String.valueOf(record.getLoggerName()),
            formatter.formatMessage(record)
                + (record.getThrown() == null ? "" : "\n" + trace(record.getThrown())));
    entries.add(entry);
    file.println(
        record.getInstant() + " " + entry.level() + " [" + entry.logger() + "] " + entry.text());
  }

  @Override
  public void flush() {
    file.flush();
  }

  @Override
  public void close() {
    file.close();
  }
}
