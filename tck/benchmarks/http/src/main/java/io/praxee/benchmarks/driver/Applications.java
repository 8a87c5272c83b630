package io.praxee.benchmarks.driver;

import io.praxee.benchmarks.contract.Posts;
import io.praxee.benchmarks.plain.PlainResource;
import io.praxee.benchmarks.work.Blog;
import io.praxee.tck.support.War;

/** The archives of the contestants. */
final class Applications {
  private Applications() {}

  static War praxee() {
    return War.ofPackage(Posts.class).addPackage(Blog.class);
  }

  static War plain() {
    return War.ofPackage(PlainResource.class).addPackage(Blog.class);
  }
}
