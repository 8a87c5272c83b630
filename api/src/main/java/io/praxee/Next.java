package io.praxee;

/** The rest of a stage, as an {@link Around} callback sees it. */
public interface Next {
  /**
   * Runs the inner callbacks and the stage; call it again to retry. An exception from inside passes
   * through unchanged, even a checked one.
   */
  void run();
}
