package io.praxee.tck.views.site;

/** Its partial is found through this interface. */
public interface Remark {
  String text();

  /** Has no partial of its own. */
  record Praise(String text) implements Remark {}
}
