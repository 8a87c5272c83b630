package io.praxee.benchmarks.driver;

import io.praxee.benchmarks.contract.Posts;
import io.praxee.benchmarks.cured.SharedJsonb;
import io.praxee.benchmarks.page.Pages;
import io.praxee.benchmarks.plain.PlainResource;
import io.praxee.benchmarks.plainpage.PageResource;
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

  static War cured() {
    return plain().add(SharedJsonb.class);
  }

  /** No other contestant logs its requests. */
  static War praxeePage() {
    return War.ofPackage(Pages.class)
        .addPackage(Blog.class)
        .templates()
        .module("views")
        .property("praxee.web.log.enabled", "false");
  }

  /** The module brings jte. A plain archive gets none of Praxee's own jars. */
  static War plainPage() {
    return War.ofPackage(PageResource.class).addPackage(Blog.class).templates().module("views");
  }
}
