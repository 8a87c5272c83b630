package io.praxee.sample.app.v1;

import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.app.store.CommentEntity;
import io.praxee.sample.auth.CurrentUser;
import io.praxee.sample.design.v1.Comments;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

@ApplicationScoped
@Transactional
public class CommentsController implements Comments {
  @Inject ArticleStore articles;
  @Inject CurrentUser caller;

  @Override
  public CommentList index(String slug) {
    return new CommentList(articles.get(slug).getComments().stream().map(this::present).toList());
  }

  @Override
  public CommentEnvelope create(String slug, NewComment comment) {
    return new CommentEnvelope(present(articles.addComment(slug, caller.get(), comment.body())));
  }

  @Override
  public void delete(String slug, long id) {
    articles.deleteComment(slug, id, caller.get());
  }

  private Comment present(CommentEntity comment) {
    return new Comment(
        comment.getId(),
        comment.getCreatedAt(),
        comment.getUpdatedAt(),
        comment.getBody(),
        ProfilesController.present(comment.getAuthor(), caller));
  }
}
