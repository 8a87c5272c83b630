package io.praxee.tck.container;

import io.praxee.Before;
import io.praxee.Route;

/** Counts the calls that one instance gets, from its action and from its callback. */
public abstract class Tally {
  /** The action of every endpoint here. */
  public interface Counting {
    @Route("GET /")
    String count();
  }

  private int calls;
  private int callbacks;

  @Before
  public void note() {
    callbacks++;
  }

  public String count() {
    return ++calls + " after " + callbacks;
  }
}
