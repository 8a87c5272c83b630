package io.praxee.benchmarks.work;

import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;

/** A store that costs nothing, so that only the framework is measured. */
public final class Blog {
  private static final Author AUTHOR = new Author(7, "Editorial desk");
  private static final Instant PUBLISHED = Instant.parse("2026-03-01T09:30:15Z");
  private static final String TEXT =
      "A contract that the compiler checks cannot drift from its documentation, whatever the team forgets.";
  public static final List<Post> POSTS = LongStream.range(0, 50).mapToObj(Blog::numbered).toList();

  private Blog() {}

  public static Post numbered(long id) {
    return new Post(
        id,
        "Post number " + id + " on design",
        TEXT,
        List.of("java", "rest", "design"),
        AUTHOR,
        PUBLISHED);
  }

  public static Post find(long id, boolean drafts) {
    return POSTS.get((int) ((drafts ? id : 0) % POSTS.size()));
  }

  public static Post create(NewPost post) {
    return new Post(51, post.title(), post.text(), post.tags(), AUTHOR, PUBLISHED);
  }
}
