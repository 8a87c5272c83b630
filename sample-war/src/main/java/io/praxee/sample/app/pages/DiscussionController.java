package io.praxee.sample.app.pages;

import io.praxee.Reply;
import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.design.pages.Blog;
import io.praxee.sample.design.pages.Discussion;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

@ApplicationScoped
@Transactional
public class DiscussionController extends MembersController implements Discussion {
  @Inject ArticleStore articles;

  @Override
  public Reply<Void> create(String slug, NewComment comment) {
    articles.addComment(slug, member(), comment.body());
    return flash.notice(
        "Your comment is posted.", redirects.to(Blog.class, blog -> blog.show(slug)));
  }

  @Override
  public Reply<Void> delete(String slug, long id) {
    articles.deleteComment(slug, id, member());
    return flash.notice(
        "Your comment is deleted.", redirects.to(Blog.class, blog -> blog.show(slug)));
  }
}
