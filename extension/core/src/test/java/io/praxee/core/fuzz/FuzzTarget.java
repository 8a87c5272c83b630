package io.praxee.core.fuzz;

import java.io.IOException;
import java.util.List;

/** Some parsers, and what must be true of them whatever they are given. */
public interface FuzzTarget {
  /** Returns inputs to start from. */
  List<String> seeds();

  /** Throws if the input shows a fault. */
  void check(byte[] input) throws IOException;
}
