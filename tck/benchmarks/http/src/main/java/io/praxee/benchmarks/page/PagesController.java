package io.praxee.benchmarks.page;

import io.praxee.benchmarks.work.Blog;
import io.praxee.benchmarks.work.Post;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Gives the page its rows. */
@ApplicationScoped
public class PagesController implements Pages {
  @Override
  public List<Post> index() {
    return Blog.POSTS;
  }
}
