package io.praxee.tck.runner;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.LogEntry;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;

/** A deployment on any host. */
record Running(URI root, Supplier<List<LogEntry>> entries, Runnable undeploy) implements Deployed {
  @Override
  public List<LogEntry> log() {
    return entries.get();
  }

  @Override
  public void close() {
    undeploy.run();
  }
}
