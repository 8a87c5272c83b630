package io.praxee.tck.lifecycle;

import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.util.stream.Collectors;

/** The tests of this package share one application. */
abstract class LifeCycleTest extends TckTest {
  static War application() {
    return War.ofPackage(LifeCycleTest.class)
        .property("praxee.mode", "development")
        .property("praxee.limits.async-timeout", "PT1S");
  }

  String logOf(String mark) {
    return log().stream()
        .map(LogEntry::text)
        .filter(text -> text.contains(mark))
        .collect(Collectors.joining("\n"));
  }
}
