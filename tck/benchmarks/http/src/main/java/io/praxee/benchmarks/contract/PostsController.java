package io.praxee.benchmarks.contract;

import io.praxee.UseCallbacks;
import io.praxee.benchmarks.work.Blog;
import io.praxee.benchmarks.work.NewPost;
import io.praxee.benchmarks.work.Post;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.List;

/** Implements the actions, one of which has ten callbacks. */
@ApplicationScoped
@UseCallbacks(value = TenCallbacks.class, only = "hooked")
public class PostsController implements Posts {
  @Override
  public Post show(long id, boolean drafts) {
    return Blog.find(id, drafts);
  }

  @Override
  public List<Post> list() {
    return Blog.POSTS;
  }

  @Override
  public Post create(NewPost post) {
    return Blog.create(post);
  }

  @Override
  public Post hooked(long id, boolean drafts) {
    return Blog.find(id, drafts);
  }

  @Override
  public int batch(List<NewPost> posts) {
    return posts.size();
  }

  @Override
  public List<Post> many(int count) {
    return Collections.nCopies(count, Blog.POSTS.get(0));
  }
}
