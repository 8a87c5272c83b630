package io.praxee.tck.support;

import java.net.URI;
import java.util.List;

/** A running application. */
public interface Deployed extends AutoCloseable {
  /** The application's root, ending in a slash. */
  URI root();

  /** All that the runtime has logged at INFO and above since this deployment began. */
  List<LogEntry> log();

  /** A client for this application. */
  default Http http() {
    return new Http(root());
  }

  /** Undeploys it. */
  @Override
  void close();
}
