package io.praxee.benchmarks.driver;

import io.praxee.benchmarks.work.Blog;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** One kind of request. */
record Work(String name, String path, @Nullable String payload, int status) {
  static final Work SHOW = new Work("show", "posts/7?drafts=true", null, 200);
  static final Work LIST = new Work("list", "posts", null, 200);
  static final Work CREATE = new Work("create", "posts", newPost(Blog.numbered(1).title()), 201);
  static final Work REJECT =
      new Work(
          "reject",
          "posts",
          "{\"title\":\"\",\"text\":\" \",\"tags\":[\"a\",\"b\",\"c\",\"d\",\"e\",\"f\"]}",
          400);
  static final Work PAGE = new Work("page", "page", null, 200);
  static final Work HOOKED = new Work("show with ten callbacks", "hooked/7?drafts=true", null, 200);

  static String newPost(String title) {
    return "{\"title\":\"%s\",\"text\":\"%s\",\"tags\":[\"java\",\"rest\",\"design\"]}"
        .formatted(title, Blog.numbered(1).text());
  }

  static Work batch(int size) {
    return new Work(
        size + " posts",
        "batch",
        "[" + String.join(",", Collections.nCopies(size, newPost("A title"))) + "]",
        200);
  }

  String accept() {
    return equals(PAGE) ? "text/html" : "application/json";
  }
}
